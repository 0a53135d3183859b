/**
 * The types of paths. Each follows the one path that it is given, and never lists all the paths of
 * a type, so recursive types cost no more than others.
 */
import type { Holds, Kind, Shaped } from '../value/protocol.js';
import type { each } from './each.js';
import type { ParseText } from './text-types.js';

/** Text such as `a.b[0]`, an array or List of keys, or the result of `path` or `pointer`. */
export type PathLike =
  | string
  | readonly unknown[]
  | { readonly keys: readonly unknown[] }
  | Holds<'list', number, unknown>;

export type KeysOf<P> = P extends string
  ? ParseText<P>
  : P extends readonly unknown[]
    ? P
    : P extends { readonly keys: infer Keys extends readonly unknown[] }
      ? Keys
      : readonly unknown[];

/** In a union of results: there may be nothing at this place. */
export interface Absent {
  readonly '~absent': true;
}

export type OrElse<T, NotSet> = T extends Absent ? NotSet : T;

type AnyFunction = (...values: never[]) => unknown;
type Leaf = string | number | bigint | boolean | symbol | null | undefined | AnyFunction;
type Index = number | `${number}`;

/** A native Map, `Headers`, an Immutable.js collection and their kind. */
interface Lookup<K, V> {
  has(key: never): boolean;
  get(key: K): V;
}

type Twin<K> = K extends number ? `${K}` : K extends `${infer N extends number}` ? N : never;

type KeyedChild<Key, V, K> = [(K | Twin<K>) & Key] extends [never]
  ? K extends object
    ? V | Absent
    : Absent
  : V | Absent;

type Member<T, K extends keyof T> =
  Record<never, never> extends Pick<T, K> ? Required<T>[K] | Absent : T[K];

type Property<T, K> = K extends keyof T
  ? Member<T, K>
  : [Twin<K> & keyof T] extends [never]
    ? // A key that is not known exactly may be any of those that it covers.
      T[K & keyof T] | Absent
    : Member<T, Twin<K> & keyof T> | (number extends K ? Absent : never);

type ArrayChild<T extends readonly unknown[], K> = K extends Index
  ? `${K}` extends keyof T
    ? Member<T, `${K}`>
    : T[number] | Absent
  : string extends K
    ? T[number] | Absent
    : Absent;

type Children<T> =
  T extends Shaped<infer Fields, unknown>
    ? Required<Fields>[keyof Fields]
    : T extends Holds<Kind, unknown, infer V> | { values(): Iterable<infer V> }
      ? V
      : Required<T>[keyof T];

/** What one step gives. `Side` picks a record's stored (0) or accepted (1) field types. */
export type Child<T, K, Side extends 0 | 1 = 0> = unknown extends T
  ? unknown
  : T extends Leaf | Absent
    ? Absent
    : K extends typeof each
      ? Children<T>
      : T extends readonly unknown[]
        ? ArrayChild<T, K>
        : T extends { readonly '~fields': () => infer Sides extends [unknown, unknown] }
          ? K extends keyof Sides[0]
            ? Property<Sides[Side], K>
            : [Side, K, T extends Holds<Kind, unknown, unknown> ? 'map' : 'record'] extends [
                  0,
                  keyof T,
                  'record',
                ]
              ? Getter<T[K & keyof T]>
              : Property<Sides[Side], K>
          : T extends Holds<Kind, infer Key, infer V>
            ? KeyedChild<Key, V, K>
            : T extends ReadonlySet<infer V>
              ? KeyedChild<V, V, K>
              : T extends ReadonlyMap<infer Key, infer V>
                ? KeyedChild<Key, V, K>
                : T extends Lookup<never, infer V>
                  ? V | Absent
                  : [keyof T] extends [never]
                    ? unknown
                    : Property<T, K>;

type Getter<V> = V extends AnyFunction ? Absent : V;

type Follow<T, Keys, Side extends 0 | 1 = 0> = Keys extends readonly []
  ? T
  : Keys extends readonly [infer K, ...infer Rest]
    ? Follow<Child<T, K, Rest extends [] ? Side : 0>, Rest, Side>
    : unknown;

/** What reading path `P` of `T` gives, where `NotSet` stands in for an absent value. */
export type GetIn<T, P, NotSet = undefined> = OrElse<Follow<T, KeysOf<P>>, NotSet>;

/** A write makes a container of `null` and `undefined`. If the type says no more, any will do. */
type Through<T> = [Exclude<T, Absent | null | undefined>] extends [never]
  ? unknown
  : Exclude<T, Absent | null | undefined>;

type FollowWrite<T, Keys, Side extends 0 | 1> = Keys extends readonly []
  ? T
  : Keys extends readonly [infer K, ...infer Rest]
    ? FollowWrite<Child<Through<T>, K, Rest extends [] ? Side : 0>, Rest, Side>
    : unknown;

/** What may be written at path `P` of `T`. */
export type Accepted<T, P> = OrElse<FollowWrite<T, KeysOf<P>, 1>, never>;

/** The error that a write to an unknown key shows. */
export interface NoSuchKey<K> {
  readonly 'the type has no such key': K;
}

type FirstBadKey<T, Keys> = Keys extends readonly [infer K, ...infer Rest]
  ? Child<Through<T>, K, 1> extends infer Found
    ? [Found] extends [Absent]
      ? IsOpen<Through<T>> extends true
        ? unknown
        : NoSuchKey<K>
      : FirstBadKey<Child<Through<T>, K>, Rest>
    : never
  : unknown;

/** An empty literal, such as `[]`, whose items are of type `never`. */
type IsOpen<T> = [T] extends [readonly never[]] ? true : false;

/** `P`, if `T` can be written at that path; a compile error otherwise. */
export type Checked<T, P> = P & NoInfer<FirstBadKey<T, KeysOf<P>>>;

export type Updater<T, P, NotSet> = (value: GetIn<T, P, NotSet>) => Accepted<T, P>;

type ItemOf<T> = unknown extends T
  ? unknown
  : T extends readonly (infer V)[] | Holds<'list', number, infer V>
    ? V
    : never;

export type Appendable<T, P> = ItemOf<Through<FollowWrite<T, KeysOf<P>, 0>>>;

/** The property names by which `safe` can step into `T`. */
export type ReadableKey<T> = T extends Leaf | Absent
  ? never
  : T extends readonly unknown[]
    ? number | (keyof T & `${number}`)
    : T extends Holds<Kind, infer Key, unknown> | ReadonlyMap<infer Key, unknown>
      ? Key & (string | number)
      : Exclude<keyof T, symbol>;
