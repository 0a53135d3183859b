import type { Shaped } from '../containers/protocol.js';
import type { FieldsIn, InputForAll, Several } from '../containers/union-types.js';
import type { DynamicKey } from '../path/step-types.js';
import type { Map } from './map.js';

/** Written as a plain lookup, this would make `MapOf` invariant. */
type ValueOf<Fields> = Required<Fields> extends infer All ? All[keyof All] : never;

type OptionalKey<Fields> = {
  [K in keyof Fields]-?: undefined extends Fields[K] ? K : never;
}[keyof Fields];

/** The type of a `MapOf` that may have lost a required key. */
type Loose<Fields> = Map<keyof Fields, ValueOf<Fields>>;

/** A Map made from an object literal: each key has a type of its own, and no other is allowed. */
export interface MapOf<Fields> extends Map<keyof Fields, ValueOf<Fields>>, Shaped<Fields> {
  /** Types only. Keep it first: it makes TypeScript compare two `MapOf` types member by member. */
  readonly '~optional'?: () => Partial<Required<Fields>>;

  // TypeScript infers a Map's `K` and `V` from the last overloads, so dynamic keys go first.
  // The second `clear` and `toObject` are never chosen: an override must keep what it inherits.

  /** The value at `key`, or `notSet`. */
  get<K extends string>(key: DynamicKey<K>): ValueOf<Fields> | undefined;
  get<K extends string, NotSet>(key: DynamicKey<K>, notSet: NotSet): ValueOf<Fields> | NotSet;
  get<Self, K extends keyof FieldsIn<Self>>(this: Several<Self>, key: K): FieldsIn<Self>[K];
  get<Self, K extends keyof FieldsIn<Self>, NotSet>(
    this: Several<Self>,
    key: K,
    notSet: NotSet,
  ): Required<FieldsIn<Self>>[K] | NotSet;
  get<K extends keyof Fields>(key: K): Fields[K];
  get<K extends keyof Fields, NotSet>(key: K, notSet: NotSet): Required<Fields>[K] | NotSet;
  /** Whether there is an entry at `key`. */
  has(key: string): boolean;
  has(key: keyof Fields): boolean;
  /** A copy with `value` at `key`. A key that is there already keeps its place. */
  set<K extends string>(key: DynamicKey<K>, value: ValueOf<Fields>): this;
  set<Self, K extends keyof FieldsIn<Self>>(
    this: Several<Self>,
    key: K,
    value: InputForAll<Self, K>,
  ): Self;
  set<K extends keyof Fields>(key: K, value: Fields[K]): this;
  /** A copy with `updater(value)` at `key`. If there is no value, `updater` gets `notSet`. */
  update<K extends string>(
    key: DynamicKey<K>,
    notSet: ValueOf<Fields>,
    updater: (value: ValueOf<Fields>) => ValueOf<Fields>,
  ): this;
  update<K extends string>(
    key: DynamicKey<K>,
    updater: (value: ValueOf<Fields> | undefined) => ValueOf<Fields> | undefined,
  ): this;
  update<Self, K extends keyof FieldsIn<Self>>(
    this: Several<Self>,
    key: K,
    updater: (value: FieldsIn<Self>[K]) => InputForAll<Self, K>,
  ): Self;
  update<K extends keyof Fields>(
    key: K,
    notSet: Required<Fields>[K],
    updater: (value: Required<Fields>[K]) => Fields[K],
  ): this;
  update<K extends keyof Fields>(key: K, updater: (value: Fields[K]) => Fields[K]): this;
  /** Returns `updater(this)`, so that any function can be used in a chain of calls. */
  update<Result>(updater: (map: this) => Result): Result;
  /** A copy without the entry at `key`. Unless that is optional, the result is an ordinary Map. */
  delete(key: OptionalKey<Fields>): this;
  delete<K extends string>(key: DynamicKey<K>): Loose<Fields>;
  delete(key: keyof Fields): Loose<Fields>;
  /** An empty, ordinary Map. O(1). */
  clear(): Loose<Fields>;
  clear(): this;
  /** A shallow copy. O(n). */
  toObject(): Fields;
  toObject(): { [key: string]: ValueOf<Fields> };
}

/** The Map that holds the properties of an object. Its keys are strings, even `7`. */
export type MapFrom<T> = [keyof T] extends [never]
  ? Map<string, unknown>
  : number extends keyof T
    ? Map<string, T[keyof T]>
    : [Extract<keyof T, number>] extends [never]
      ? MapOf<T>
      : MapOf<{ [K in keyof T as K extends number ? `${K}` : K]: T[K] }>;
