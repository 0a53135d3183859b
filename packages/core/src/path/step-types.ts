/**
 * One step of a path in the type system. It mirrors `child.ts`.
 *
 * A step gives a union of places, which includes `Absent` if the value may be missing. A value's
 * type is wrapped in a `Place`, and only the next step looks at it. That keeps generic code
 * working, since a conditional type on a type parameter would stay unresolved.
 */
import type { AnyFunction, Entried, ImmutableJs } from '../base/foreign-types.js';
import type { Holds, Kind, Shaped } from '../containers/protocol.js';
import type { each } from './each.js';

/** A place that can be read. */
export interface Place<Value> {
  readonly value: Value;
}

/** A place that can be written too. */
export interface Slot<Value, Input = Value> extends Place<Value> {
  readonly input: Input;
}

export type Absent = 'absent';

/** What `Places` hold, where `NotSet` stands in for an absent value. */
export type ValueAt<Places, NotSet = never> = Places extends Place<infer Value> ? Value : NotSet;

type Primitive = string | number | bigint | boolean | symbol | null | undefined;
type Leaf = Primitive | AnyFunction | Date;

/** The places that key `K` may name in a `T`. */
export type Step<T, K> = unknown extends T
  ? Slot<unknown> | Absent
  : unknown extends K
    ? StepInto<T, typeof each> | Absent
    : StepInto<T, K>;

type StepInto<T, K> = T extends Leaf
  ? Absent
  : T extends readonly unknown[]
    ? ArrayStep<T, K>
    : T extends Shaped<infer Fields, infer Input>
      ? ShapedStep<T, Fields, Input, K>
      : T extends Holds<infer Sort, infer Key, infer V>
        ? EntryStep<Key, V, K, Sort>
        : ForeignStep<T, K>;

type ForeignStep<T, K> = [ImmutableJsFields<T>] extends [never]
  ? T extends Entried<infer Key, infer V>
    ? EntryStep<Key, V, K, ForeignKind<T>>
    : ObjectStep<T, K>
  : FieldStep<ImmutableJsFields<T>, K>;

/** The fields of an Immutable.js Record, or of a Map that it made from a literal. */
type ImmutableJsFields<T> =
  T extends ImmutableJs<infer Shallow> ? (number extends keyof Shallow ? never : Shallow) : never;

type ForeignKind<T> = T extends { get: AnyFunction; add?: undefined } ? 'map' : 'set';

/** `{}` and `object` say nothing about their keys. */
type ObjectStep<T, K> = [keyof T] extends [never] ? Slot<unknown> | Absent : FieldStep<T, K>;

/** Beside its fields, a record has the getters of its class. */
type ShapedStep<T, Fields, Input, K> =
  K extends GetterName<T, Fields> ? Getter<T[K]> : FieldStep<Fields, K, Input>;

type GetterName<T, Fields> = keyof T &
  (T extends Holds<Kind, unknown, unknown> ? never : Exclude<keyof T, keyof Fields>);

type Getter<V> = V extends AnyFunction ? Absent : Place<V>;

type FieldStep<Fields, K, Input = Fields> = K extends typeof each
  ? FieldSlot<Fields, keyof Fields, Input>
  : FieldSlot<Fields, NamesFor<keyof Fields, K>, Input> | UnlessRequired<Fields, K>;

type FieldSlot<Fields, Name, Input> = Name extends keyof Fields
  ? Slot<Required<Fields>[Name], Input[Name & keyof Input]>
  : never;

/** The `Names` that `K` may match: itself, its `Twin`, or all of them that a wide type covers. */
type NamesFor<Names, K> = K extends Names
  ? Uninherited<Names, K>
  : Extract<Twin<K>, Names> | Extract<Names, K | Twin<K>>;

/** Under an index signature, TypeScript would look for `constructor` on `Object.prototype`. */
type Uninherited<Names, K> = [K, string] extends [keyof typeof Object.prototype, Names]
  ? string
  : K;

type UnlessRequired<Fields, K> = [Extract<K | Twin<K>, RequiredName<Fields>>] extends [never]
  ? Absent
  : never;

type RequiredName<Fields> = keyof {
  [Name in keyof Fields as Empty extends Pick<Fields, Name> ? never : Name]: unknown;
};

type Empty = Record<never, never>;

/** For an overload that takes a key known only at run time, and leaves literals to be checked. */
export type DynamicKey<K extends string> = K & (Empty extends Record<K, 0> ? unknown : never);

/** A numeric key in its other form: `'7'` for `7`, and `7` for `'7'`. */
type Twin<K> = K extends number
  ? `${K}`
  : string extends K
    ? number
    : K extends `${infer N extends number}`
      ? Exclude<N, `${N}` extends K ? never : N>
      : never;

type ArrayStep<T extends readonly unknown[], K> = K extends typeof each
  ? Slot<T[number]>
  : IndexStep<T, Extract<K | Twin<K>, number>>;

type IndexStep<T extends readonly unknown[], Index extends number> = [Index] extends [never]
  ? Absent
  : `${Index}` extends keyof T
    ? FieldStep<T, `${Index}`>
    : [Index, T] extends [-1, readonly [...unknown[], unknown]]
      ? LastItem<T>
      : ItemSlot<T, Index> | Absent;

type LastItem<T> = T extends readonly [...unknown[], infer Last] ? Slot<Last> : never;

/** A tuple of fixed length has nothing past its end. */
type ItemSlot<T extends readonly unknown[], Index extends number> = number extends
  | T['length']
  | Index
  ? Slot<T[number]>
  : `${Index}` extends `-${string}`
    ? Slot<T[number]>
    : never;

/** A Set's member can be deleted, but only the wildcard can replace it. */
type EntryStep<Key, V, K, Sort> = K extends typeof each
  ? Slot<V>
  : MayName<K, Key> extends true
    ? Slot<V, Sort extends 'set' ? never : V> | Absent
    : Absent;

/** Objects are compared by value, so any object may equal a key that is one. */
type MayName<K, Key> = unknown extends Key
  ? true
  : K extends Primitive
    ? IsInhabited<(K | Twin<K>) & Extract<Key, Primitive>>
    : IsInhabited<Exclude<Key, Primitive>>;

type IsInhabited<T> = [T] extends [never] ? false : true;

/** The keys of `T` that can be written as a property name or an index. */
export type KeyOf<T> = T extends Leaf
  ? never
  : T extends readonly unknown[]
    ? number
    : T extends Shaped<infer Fields, unknown>
      ? keyof Fields
      : T extends Holds<Kind, infer Key, unknown> | Entried<infer Key, unknown>
        ? Key & PropertyKey
        : ObjectKeyOf<T>;

type ObjectKeyOf<T> = [ImmutableJsFields<T>] extends [never] ? keyof T : keyof ImmutableJsFields<T>;

/** The keys that can be read but not written: the getters of a record's class. */
export type GetterOf<T> =
  T extends Shaped<infer Fields, unknown> ? WithoutMethods<T, GetterName<T, Fields>> : never;

type WithoutMethods<T, Name extends keyof T> = Name extends unknown
  ? T[Name] extends AnyFunction
    ? never
    : Name
  : never;
