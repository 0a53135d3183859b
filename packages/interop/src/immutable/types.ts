import type * as Immutable from 'immutable';
import type { Holds, Kind, List, Map, RecordOf, Set, Shaped } from '#core';

/** Objects that hold nothing to convert, and that a mapped type would only obscure. */
type Leaf =
  | ((...values: never[]) => unknown)
  | Date
  | RegExp
  | { readonly href: string; toJSON(): string }
  | ArrayBuffer
  | ArrayBufferView;

/**
 * Tells an array from a tuple. A mapped type over an array is eager, and never ends on a recursive
 * type, so only tuples are mapped.
 */
type IsArray<T> = T extends readonly (infer Item)[] ? (Item[] extends T ? true : false) : false;

type ItemOf<T> = T extends Iterable<infer Item> ? Item : never;

type EachFrom<T> =
  IsArray<T> extends true ? FromImmutable<ItemOf<T>>[] : { [K in keyof T]: FromImmutable<T[K]> };
type EachTo<T> =
  IsArray<T> extends true ? ToImmutable<ItemOf<T>>[] : { [K in keyof T]: ToImmutable<T[K]> };

/** The return type of `fromImmutable` for a `T`. */
export type FromImmutable<T> = unknown extends T
  ? unknown
  : T extends Leaf | Holds<Kind, unknown, unknown> | Shaped<unknown, unknown>
    ? T
    : T extends { toSeq(): unknown }
      ? FromTheirs<T>
      : T extends ReadonlyMap<infer K, infer V>
        ? globalThis.Map<FromImmutable<K>, FromImmutable<V>>
        : T extends ReadonlySet<infer Member>
          ? globalThis.Set<FromImmutable<Member>>
          : EachFrom<T>;

/**
 * Matches on single methods, since inferring from a whole collection picks up the types of `toJS`.
 */
type FromTheirs<T> = T extends { entries(): Iterable<[infer K, infer V]> }
  ? T extends { flip(): unknown }
    ? Map<FromImmutable<K>, FromImmutable<V>>
    : T extends { indexOf(item: never): number }
      ? List<FromImmutable<V>>
      : Set<FromImmutable<V>>
  : T extends { toObject(): infer Fields }
    ? RecordOf<{ [K in keyof Fields]: FromImmutable<Fields[K]> }>
    : never;

/** The return type of `toImmutable` for a `T`. */
export type ToImmutable<T> = unknown extends T
  ? unknown
  : T extends Holds<infer Sort, infer K, infer V>
    ? Sort extends 'map'
      ? Immutable.OrderedMap<ToImmutable<K>, ToImmutable<V>>
      : Sort extends 'set'
        ? Immutable.OrderedSet<ToImmutable<V>>
        : Immutable.List<ToImmutable<V>>
    : T extends Shaped<infer Fields extends object, unknown>
      ? Immutable.RecordOf<{ [K in keyof Fields]: ToImmutable<Fields[K]> }>
      : T extends Leaf | { toSeq(): unknown }
        ? T
        : T extends ReadonlyMap<infer K, infer V>
          ? globalThis.Map<ToImmutable<K>, ToImmutable<V>>
          : T extends ReadonlySet<infer Member>
            ? globalThis.Set<ToImmutable<Member>>
            : EachTo<T>;
