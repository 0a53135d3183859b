/**
 * TypeScript can call a method on a union only through an overload that is identical in all
 * members. These types help to write such overloads, which depend on `this` alone.
 */
import type { Shaped } from './protocol.js';

/** `Self` if it is a union, and `never` otherwise, so that the overload matches only unions. */
export type Several<Self> = Self & NoInfer<true extends IsUnion<Self> ? unknown : never>;

type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

export type FieldsIn<Self> = Self extends Shaped<infer Fields, unknown> ? Fields : never;

type Takers<Self, K> =
  Self extends Shaped<unknown, infer Input> ? (value: Input[K & keyof Input]) => void : never;

/** What every member accepts at `K`. */
export type InputForAll<Self, K> = Takers<Self, K> extends (value: infer V) => void ? V : never;
