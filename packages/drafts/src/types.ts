import type { AnyFunction, Holds, ImmutableJs, List, RecordMethods, Shaped } from '#core';

/**
 * What a recipe gets for a `T`: nothing is `readonly`, a List is an array, and a Map or Set a
 * native one.
 */
// A property of the condition, so that a type parameter can be written as well as read.
export type Draft<T> = (T extends unknown ? { is: DraftOf<T> } : never)['is'];

type Leaf = AnyFunction | Date | RegExp | ImmutableJs<unknown> | { readonly $$typeof: symbol };

type DraftOf<T> = T extends Leaf
  ? T
  : T extends Holds<infer Kind, infer K, infer V>
    ? CollectionDraft<T, Kind, K, V>
    : T extends Shaped<infer Fields, unknown>
      ? RecordDraft<T, Fields>
      : T extends object
        ? PlainDraft<T>
        : T;

type CollectionDraft<T, Kind, K, V> = Kind extends 'list'
  ? ListDraft<V>
  : Kind extends 'set'
    ? SetDraft<V, T>
    : T extends Shaped<infer Fields, unknown>
      ? FieldsDraft<Fields, T>
      : MapDraft<K, V, T>;

/** Only a tuple is mapped: mapping an array is eager, and would not end on a recursive type. */
type PlainDraft<T> = T extends readonly (infer Item)[]
  ? Item[] extends T
    ? Draft<Item>[]
    : { -readonly [K in keyof T]: Draft<T[K]> }
  : T extends ReadonlyMap<infer K, infer V>
    ? Map<K, Draft<V>>
    : T extends ReadonlySet<infer Member>
      ? Set<Draft<Member>>
      : ObjectDraft<T>;

/** A class with private members is kept as it is, since no mapped type would pass for it. */
type ObjectDraft<T> = Pick<T, keyof T> extends T ? { -readonly [K in keyof T]: Draft<T[K]> } : T;

/** Types only: what `current` gives. */
interface From<T> {
  readonly '~from'?: () => T;
}

type RecordDraft<T, Fields> = { -readonly [K in keyof Fields]: Draft<Fields[K]> } & {
  [K in keyof T as Exclude<K, keyof Fields | keyof RecordMethods<Fields>>]: T[K];
} extends infer Members
  ? { [K in keyof Members]: Members[K] } & From<T>
  : never;

/** The draft of a List: an array, which also takes items that are no drafts. */
export interface ListDraft<T> extends Array<Draft<T>>, From<List<T>> {
  push(...items: (T | Draft<T>)[]): number;
  unshift(...items: (T | Draft<T>)[]): number;
  splice(start: number, count?: number, ...items: (T | Draft<T>)[]): Draft<T>[];
}

/** The draft of a Map: a native one, which also takes values that are no drafts. */
export interface MapDraft<K, V, Source = unknown> extends Map<K, Draft<V>>, From<Source> {
  set(key: K, value: V | Draft<V>): this;
}

/** The draft of a Set: a native one, which also takes members that are no drafts. */
export interface SetDraft<T, Source = unknown> extends Set<Draft<T>>, From<Source> {
  add(member: T | Draft<T>): this;
  has(member: T | Draft<T>): boolean;
  delete(member: T | Draft<T>): boolean;
}

/** The draft of a Map whose keys each have a type of their own. */
interface FieldsDraft<Fields, Source>
  extends Omit<Map<keyof Fields, Draft<Fields[keyof Fields]>>, 'get' | 'set'>,
    From<Source> {
  get<K extends keyof Fields>(key: K): Draft<Fields[K]>;
  set<K extends keyof Fields>(key: K, value: Fields[K] | Draft<Fields[K]>): this;
}

/** What `current` makes of a draft of type `D`. */
export type Current<D> = D extends Leaf
  ? D
  : string extends keyof D
    ? { [K in keyof D]: Current<D[K]> }
    : '~from' extends keyof D
      ? ReturnType<Extract<D['~from'], AnyFunction>>
      : PlainCurrent<D>;

type PlainCurrent<D> = D extends (infer Item)[]
  ? Item[] extends D
    ? Current<Item>[]
    : { [K in keyof D]: Current<D[K]> }
  : D extends Map<infer K, infer V>
    ? Map<K, Current<V>>
    : D extends Set<infer Member>
      ? Set<Current<Member>>
      : D extends object
        ? { [K in keyof D]: Current<D[K]> }
        : D;
