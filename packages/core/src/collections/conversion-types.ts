import type { ImmutableJs, IsPlain } from '../base/foreign-types.js';
import type { Holds, Kind, Shaped } from '../containers/protocol.js';
import type { List } from './list.js';
import type { Map } from './map.js';
import type { MapFrom } from './map-of.js';
import type { Set } from './set.js';

/** What `toJS` makes of a `T`. */
export type ToJS<T> = unknown extends T
  ? unknown
  : T extends Shaped<infer Fields, unknown>
    ? { -readonly [K in keyof Fields]: ToJS<Fields[K]> }
    : T extends Holds<'list' | 'set', unknown, infer V>
      ? ToJS<V>[]
      : T extends Holds<'map', unknown, infer V>
        ? { [key: string]: ToJS<V> }
        : T extends object
          ? ForeignToJS<T>
          : T;

type ForeignToJS<T> = T extends readonly unknown[]
  ? ArrayToJS<T>
  : T extends ImmutableJs<infer Shallow>
    ? ToJS<Shallow>
    : T extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
      ? NativeToJS<T>
      : IsPlain<T> extends true
        ? { [K in keyof T]: ToJS<T[K]> }
        : T;

/** Only a tuple is mapped: mapping an array is eager, and would not end on a recursive type. */
type ArrayToJS<T extends readonly unknown[]> = T[number][] extends T
  ? T extends unknown[]
    ? ToJS<T[number]>[]
    : readonly ToJS<T[number]>[]
  : { [K in keyof T]: ToJS<T[K]> };

type NativeToJS<T> =
  T extends globalThis.Map<infer K, infer V>
    ? globalThis.Map<K, ToJS<V>>
    : T extends ReadonlyMap<infer K, infer V>
      ? ReadonlyMap<K, ToJS<V>>
      : T extends globalThis.Set<infer Member>
        ? globalThis.Set<ToJS<Member>>
        : ReadonlySet<ToJS<T extends ReadonlySet<infer Member> ? Member : never>>;

type Persistent = Holds<Kind, unknown, unknown> | Shaped<unknown> | ImmutableJs<unknown>;

/** What `fromJS` makes of a `T`. */
export type FromJS<T> = unknown extends T
  ? unknown
  : T extends Persistent
    ? T
    : T extends readonly (infer Item)[]
      ? List<FromJS<Item>>
      : T extends ReadonlyMap<infer K, infer V>
        ? Map<K, FromJS<V>>
        : T extends ReadonlySet<infer Member>
          ? Set<FromJS<Member>>
          : T extends object
            ? ObjectFromJS<T>
            : T;

type ObjectFromJS<T> =
  IsPlain<T> extends false
    ? T
    : string extends keyof T
      ? Map<string, FromJS<T[keyof T]>>
      : MapFrom<{ -readonly [K in keyof T]: FromJS<T[K]> }>;
