/**
 * The types of merges. A plain object may change its type, and the result shows how. Any other
 * target is `Fixed`: it keeps its type, and the sources must fit it.
 */
import type { AnyFunction, Entried, ImmutableJs, IsPlain } from '../base/foreign-types.js';
import type { Holds, Kind, Shaped } from '../containers/protocol.js';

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

/** A varve, native or Immutable.js Map. Test for it before a Set, whose type it may also match. */
type AnyMap =
  | Holds<'map', unknown, unknown>
  | (ReadonlyMap<unknown, unknown> & { readonly push?: undefined; readonly add?: undefined })
  | { flip(): unknown };

/** An Immutable.js Record. Unlike that library's collections, it has no `entries`. */
type ImmutableRecord = ImmutableJs<unknown> & { readonly entries?: undefined };

type EntriesOf<K, V> = Iterable<readonly [K, V]> | { readonly [Key in K & PropertyKey]?: V };

/** What may be merged into a `T` without changing its type. */
export type Source<T> =
  | (unknown extends T ? unknown : SourceOf<NonNullable<T>> | Nothing)
  | AtBound<T>['source']
  | OwnPart<T>;

/** Makes generic code work: TypeScript resolves a property of this with the constraint of `T`. */
type AtBound<T> = T extends unknown
  ? {
      source: SourceOf<T>;
      part: T extends Nothing ? never : Part<T>;
      plain: T extends Fixed ? never : T extends object ? unknown : never;
    }
  : never;

/** A partial plain `T`, written so that it also works when `T` is a type parameter. */
type OwnPart<T> = Partial<T> & AtBound<T>['plain'];

type SourceOf<T> =
  T extends Shaped<infer Fields, infer Input>
    ?
        | Partial<Input>
        | Shaped<Partial<Fields>, unknown>
        | Iterable<readonly [keyof Input, ValueIn<Input>]>
    : T extends AnyMap & Entried<infer K, infer V>
      ? EntriesOf<K, V>
      : T extends readonly (infer Item)[] | Entried<unknown, infer Item>
        ? Iterable<Item>
        : T extends ImmutableJs<infer Shallow>
          ? Partial<Shallow>
          : T extends object
            ? Partial<T>
            : never;

/** What may be merged deeply into a `T` without changing its type. */
export type DeepSource<T> =
  (unknown extends T ? unknown : Part<NonNullable<T>> | Nothing) | AtBound<T>['part'] | OwnPart<T>;

/** A `T`, some of it, or plain data that `fromJS` turns into one. */
type Part<T> = unknown extends T
  ? unknown
  : T extends Shaped<unknown, infer Input>
    ? T | Parts<Input>
    : T extends Holds<'list', unknown, infer Item>
      ? T | readonly Whole<Item>[]
      : T extends Holds<'set', unknown, infer Item>
        ? T | ReadonlySet<Whole<Item>>
        : T extends AnyMap & Entried<infer K, infer V>
          ? T | Iterable<readonly [K, Part<V>]> | { readonly [Key in K & PropertyKey]?: Part<V> }
          : T extends readonly unknown[] | Entried<unknown, unknown> | AnyFunction
            ? T
            : T extends ImmutableJs<infer Fields>
              ? T | Parts<Fields>
              : T extends object
                ? PlainPart<T>
                : T;

type PlainPart<T> = IsPlain<T> extends true ? Parts<T> : T;

type Parts<T> = { readonly [K in keyof T]?: Part<T[K]> | undefined };

/** A list item is replaced, not merged, so it must be complete. */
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
type OptionalKey<S> = {
  [K in keyof S]-?: Record<never, never> extends Pick<S, K> ? K : never;
}[keyof S];

/** How a key that both sides have is settled: by the new value, by a resolver, or by going deeper. */
type Mode = 'shallow' | { resolved: unknown } | 'deep' | 'deep, may keep old';

/** `T` with each of the tuple `S` merged in, from left to right. */
type MergedAll<T, S, M extends Mode> = unknown extends T
  ? unknown
  : S extends [infer First, ...infer Rest]
    ? MergedAll<MergedPair<T, FieldsOf<First>, M>, Rest, M>
    : S extends []
      ? T
      : MergedPair<T, Partial<FieldsOf<S[number & keyof S]>>, M>;

/** The conditions take a union on either side one member at a time. */
type MergedPair<T, S, M extends Mode> = T extends unknown
  ? S extends unknown
    ? Overlaid<T, S, { [K in keyof T & keyof S]: MergedAt<T, S, K, M> }>
    : never
  : never;

/** `T` and `S` as one object, where `Both` has the types for the keys that they share. */
type Overlaid<T, S, Both> = Flat<
  {
    [K in keyof T as K extends Exclude<keyof S, OptionalKey<S>> ? never : K]: K extends keyof Both
      ? Both[K]
      : T[K];
  } & {
    [K in keyof S as K extends keyof T & OptionalKey<S> ? never : K]: K extends keyof Both
      ? Both[K]
      : S[K];
  }
>;

/**
 * The type at a key that both declare: the old one if `S` may lack it, the new one if `T` may, and
 * the merge of the two.
 */
type MergedAt<T, S, K extends keyof T & keyof S, M extends Mode> = K extends unknown
  ?
      | (K extends OptionalKey<S> ? Required<T>[K] : never)
      | (K extends OptionalKey<T> ? Unopposed<Required<S>[K], M> : never)
      | Conflict<Required<T>[K], Required<S>[K], M>
  : never;

type Unopposed<New, M> = M extends `deep${string}` ? Exclude<New, undefined> : New;

type Conflict<Old, New, M extends Mode> = M extends 'shallow'
  ? New
  : M extends { resolved: infer Result }
    ? Result
    : DeepConflict<Old, New, M>;

type DeepConflict<Old, New, M extends Mode> = unknown extends Old | New
  ? unknown
  : New extends undefined
    ? Old
    : Old extends unknown
      ? [SortOf<Old>, SortOf<New>] extends ['object', 'object' | 'keyed']
        ? MergedPair<Old, FieldsOf<New>, M>
        : [SortOf<Old>, SortOf<New>] extends ['keyed', 'object' | 'keyed']
          ? Old
          : New | (M extends 'deep, may keep old' ? Old : never)
      : never;

/** A plain `object` changes its type in a merge, any other `keyed` container keeps it. */
type SortOf<T> = T extends Shaped<unknown, unknown> | AnyMap | ImmutableRecord
  ? 'keyed'
  : T extends Fixed
    ? 'other'
    : [T, IsPlain<T>] extends [object, true]
      ? 'object'
      : 'other';

/** What `merge` makes of an object `T` and the tuple of sources `S`. */
export type Merged<T, S, Resolved = false> = MergedAll<
  T,
  S,
  Resolved extends [infer Result] ? { resolved: Result } : 'shallow'
>;

/** What `mergeDeep` makes of an object `T` and the tuple of sources `S`. */
export type MergedDeep<T, S, KeepsOld = false> = MergedAll<
  T,
  S,
  KeepsOld extends true ? 'deep, may keep old' : 'deep'
>;
