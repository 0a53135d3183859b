/**
 * The types of merges. A plain object may change its type, and the result shows how. Any other
 * target is `Fixed`: it keeps its type, and the sources must fit it.
 */
import type { AnyFunction, Entried, ImmutableJs, IsPlain } from '../value/foreign-types.js';
import type { Holds, Kind, Shaped } from '../value/protocol.js';

export type Fixed =
  | Holds<Kind, unknown, unknown>
  | Shaped<unknown, unknown>
  | Entried<unknown, unknown>
  | ImmutableJs<unknown>
  | readonly unknown[];

/** `T`, if it is a plain object or `unknown`. */
export type Open<T> = T &
  NoInfer<
    unknown extends T ? unknown : T extends Fixed ? never : T extends object ? unknown : never
  >;

type Nothing = null | undefined;

export type Sources<T> = (unknown extends T ? unknown : object | Nothing)[];

/** Decides between the old value and the new. A method's parameters may be declared narrower. */
export type Resolver<Old = unknown, New = Old, Result = unknown, Key = unknown> = {
  resolve(old: Old, incoming: New, key: Key): Result;
}['resolve'];

type ValueIn<T> = unknown extends T
  ? unknown
  : T extends Shaped<infer Fields, unknown>
    ? Fields[keyof Fields]
    : T extends Entried<unknown, infer V>
      ? V
      : T extends Iterable<readonly [unknown, infer V]>
        ? V
        : T[keyof T];

export type ResolverFor<T> = Resolver<ValueIn<T>, ValueIn<T>, ValueIn<T>>;

export type ResolverBetween<T, S, Result> = Resolver<ValueIn<T>, ValueIn<S>, Result, string>;

type EntriesOf<K, V> = Iterable<readonly [K, V]> | { readonly [Key in K & PropertyKey]?: V };

/** What may be merged into a `T` without changing its type. */
export type Source<T> = unknown extends T ? unknown : SourceOf<NonNullable<T>> | Nothing;

type SourceOf<T> =
  T extends Shaped<infer Fields, infer Input>
    ?
        | Partial<Input>
        | Shaped<Partial<Fields>, unknown>
        | Iterable<readonly [keyof Input, ValueIn<Input>]>
    : T extends
          | readonly (infer Item)[]
          | Holds<'list' | 'set', unknown, infer Item>
          | ReadonlySet<infer Item>
      ? Iterable<Item>
      : T extends Entried<infer K, infer V>
        ? EntriesOf<K, V>
        : T extends ImmutableJs<infer Shallow>
          ? Partial<Shallow>
          : T extends object
            ? Partial<T>
            : never;

/** What may be merged deeply into a `T` without changing its type. */
export type DeepSource<T> = unknown extends T ? unknown : Part<NonNullable<T>> | Nothing;

/** A `T`, some of it, or plain data that `fromJS` turns into one. */
type Part<T> = unknown extends T
  ? unknown
  : T extends Shaped<unknown, infer Input>
    ? T | Parts<Input>
    : T extends Holds<'list', unknown, infer Item>
      ? T | readonly Whole<Item>[]
      : T extends Holds<'set', unknown, infer Item>
        ? T | ReadonlySet<Whole<Item>>
        : T extends readonly unknown[] | ReadonlySet<unknown> | AnyFunction
          ? T
          : T extends Entried<infer K, infer V>
            ? T | Iterable<readonly [K, Part<V>]> | { readonly [Key in K & PropertyKey]?: Part<V> }
            : T extends object
              ? PlainPart<T>
              : T;

type PlainPart<T> = IsPlain<T> extends true ? Parts<T> : T;

type Parts<T> = { readonly [K in keyof T]?: Part<T[K]> | undefined };

/** An item replaces its like, so it must be complete. */
type Whole<T> = T extends Holds<'map', unknown, unknown> & Shaped<infer Fields, unknown>
  ? T | { readonly [K in keyof Fields]: Whole<Fields[K]> }
  : T extends Holds<Kind, unknown, unknown>
    ? Part<T>
    : T;

type Flat<T> = { [K in keyof T]: T[K] } & {};

/** The entries that a source brings, as the properties of an object. */
type FieldsOf<S> = S extends Nothing
  ? Record<never, never>
  : S extends Shaped<infer Fields, unknown>
    ? Fields
    : S extends Iterable<readonly [infer K, infer V]>
      ? { [Key in K & PropertyKey]?: V }
      : S;

/** The keys that `S` may lack. */
type Unsure<S> = { [K in keyof S]-?: Record<never, never> extends Pick<S, K> ? K : never }[keyof S];

/** `T` and `S` as one object, where `Both` has the types for the keys that they share. */
type Overlaid<T, S, Both> = Flat<
  {
    [K in keyof T as K extends Exclude<keyof S, Unsure<S>> ? never : K]: K extends keyof Both
      ? Both[K]
      : T[K];
  } & {
    [K in keyof S as K extends keyof T & Unsure<S> ? never : K]: K extends keyof Both
      ? Both[K]
      : S[K];
  }
>;

type Spread<T, S, Resolved> = T extends unknown
  ? S extends unknown
    ? Overlaid<T, S, { [K in keyof T & keyof S]: SpreadAt<T, S, K, Resolved> }>
    : never
  : never;

type SpreadAt<T, S, K extends keyof T & keyof S, Resolved> =
  | (K extends Unsure<S> ? Required<T>[K] : never)
  | (Resolved extends [infer Result]
      ? Result | (K extends Unsure<T> ? Required<S>[K] : never)
      : Required<S>[K]);

/** What `merge` makes of an object `T` and the tuple of sources `S`. */
export type Merged<T, S, Resolved = false> = unknown extends T
  ? unknown
  : S extends [infer First, ...infer Rest]
    ? Merged<Spread<T, FieldsOf<First>, Resolved>, Rest, Resolved>
    : S extends []
      ? T
      : Spread<T, Partial<FieldsOf<S[number & keyof S]>>, Resolved>;

type Blend<T, S, KeepsOld> = T extends unknown
  ? S extends unknown
    ? Overlaid<T, S, { [K in keyof T & keyof S]: BlendAt<T, S, K, KeepsOld> }>
    : never
  : never;

type BlendAt<T, S, K extends keyof T & keyof S, KeepsOld> =
  | (K extends Unsure<S> ? Required<T>[K] : never)
  | (K extends Unsure<T> ? Exclude<S[K], undefined> : never)
  | Conflict<Required<T>[K], Required<S>[K], KeepsOld>;

type Conflict<Old, New, KeepsOld> = unknown extends Old | New
  ? unknown
  : New extends undefined
    ? Old
    : Old extends unknown
      ? [SortOf<Old>, SortOf<New>] extends ['object', 'object' | 'keyed']
        ? Blend<Old, FieldsOf<New>, KeepsOld>
        : [SortOf<Old>, SortOf<New>] extends ['keyed', 'object' | 'keyed']
          ? Old
          : New | (KeepsOld extends true ? Old : never)
      : never;

type SortOf<T> = T extends
  | Shaped<unknown, unknown>
  | Holds<'map', unknown, unknown>
  | ReadonlyMap<unknown, unknown>
  ? 'keyed'
  : T extends Fixed
    ? 'other'
    : [T, IsPlain<T>] extends [object, true]
      ? 'object'
      : 'other';

/** What `mergeDeep` makes of an object `T` and the tuple of sources `S`. */
export type MergedDeep<T, S, KeepsOld = false> = unknown extends T
  ? unknown
  : S extends [infer First, ...infer Rest]
    ? MergedDeep<Blend<T, FieldsOf<First>, KeepsOld>, Rest, KeepsOld>
    : S extends []
      ? T
      : Blend<T, Partial<FieldsOf<S[number & keyof S]>>, KeepsOld>;
