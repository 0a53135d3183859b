/**
 * A method can be called on a union only through an overload that all members have alike. These are
 * the types of such overloads, which go by `this` alone.
 */
import type { Shaped } from './protocol.js';

/** `Self`, if it is a union. For any other receiver, the overload steps aside. */
export type Several<Self> = Self & NoInfer<true extends IsUnion<Self> ? unknown : never>;

type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

export type FieldsIn<Self> = Self extends Shaped<infer Fields, unknown> ? Fields : never;

type Takers<Self, K> =
  Self extends Shaped<unknown, infer Input> ? (value: Input[K & keyof Input]) => void : never;

/** What every member accepts at `K`. */
export type InputForAll<Self, K> = Takers<Self, K> extends (value: infer V) => void ? V : never;
