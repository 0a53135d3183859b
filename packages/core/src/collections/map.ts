import { isIterable } from '../base/classify.js';
import { entriesFrom } from '../containers/inputs.js';
import type { Shaped } from '../containers/protocol.js';
import type { ValueIndex } from '../equality/dedup.js';
import { indexOfDistinct } from '../nodes/key-index.js';
import { EMPTY_TABLE, setValues, tableOf } from '../nodes/table.js';
import { factory, isKind } from './factory.js';
import { EMPTY, PersistentMap } from './family.js';
import type { MapFrom } from './map-of.js';

/** An immutable map that keeps insertion order and compares keys by value. */
export interface Map<K, V> extends PersistentMap<K, V> {}

/** Keeps an iterable of something other than pairs from matching the overloads for objects. */
type NoIterable = object & { readonly [Symbol.iterator]?: undefined };

/**
 * An object, where the caller has asked for a `Map<string, V>`. Only the first overload can pass
 * `V` on to a call among the values, such as `List()`.
 */
type Wanted<K, V> = [K, string] extends [string, K]
  ? { readonly [key: string]: NoInfer<V> }
  : never;

export interface MapFactory {
  <K, V>(entries?: Iterable<readonly [K, V]> | Wanted<K, V> | null): Map<K, V>;
  <K extends string, V>(empty: { readonly [key: string]: never }): Map<K, V>;
  <Fields extends object>(object: Shaped<Fields, unknown> | (Fields & NoIterable)): MapFrom<Fields>;
  <K extends PropertyKey, V>(object: { readonly [Key in K]?: V } & NoIterable): Map<K, V>;
  /** Whether `value` is a Map of varve's. */
  isMap(value: unknown): value is Map<unknown, unknown>;
  [Symbol.hasInstance](value: unknown): value is Map<unknown, unknown>;
}

function makeMap(input?: unknown): unknown {
  if (input instanceof PersistentMap) return input.with(input.data);
  const [keys, values] = entriesFrom(input);
  if (keys.length === 0) return EMPTY.map;
  // An object's keys are distinct already.
  return new PersistentMap(
    isIterable(input)
      ? setValues(EMPTY_TABLE, keys, values)
      : tableOf(indexOfDistinct(keys), values),
  );
}

/**
 * A Map from the members of `index` to `values`. It reuses the index's table, so do not use `index`
 * again.
 */
export function mapOfIndex(index: ValueIndex, values: readonly unknown[]): Map<unknown, unknown> {
  return EMPTY.map.with(
    values.length ? tableOf(indexOfDistinct(index.members, index.texts), values) : EMPTY_TABLE,
  );
}

/** Makes a Map from an object's own properties, or from `[key, value]` pairs. Shallow. O(n). */
export const Map: MapFactory = /* @__PURE__ */ factory('map', makeMap, {
  isMap: (value: unknown) => isKind(value, 'map'),
});
