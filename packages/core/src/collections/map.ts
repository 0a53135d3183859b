import { indexOfDistinct } from '../nodes/key-index.js';
import { EMPTY_TABLE, setValues, tableOf } from '../nodes/table.js';
import { isIterable } from '../value/classify.js';
import { factory, isKind } from './factory.js';
import { EMPTY } from './from-js.js';
import { entriesFrom } from './inputs.js';
import type { MapOf } from './map-of.js';
import { PersistentMap } from './persistent-map.js';

/** An immutable map that keeps insertion order and compares keys by value. */
export type Map<K, V> = PersistentMap<K, V>;

export interface MapFactory {
  <K = unknown, V = unknown>(entries?: Iterable<readonly [K, V]> | null): Map<K, V>;
  <Fields extends object>(object: Fields): FromLiteral<Fields>;
  <K extends PropertyKey, V>(object: { readonly [Key in K]?: V }): Map<K, V>;
  /** Whether `value` is a Map of varve's. */
  isMap(value: unknown): value is Map<unknown, unknown>;
  [Symbol.hasInstance](value: unknown): value is Map<unknown, unknown>;
}

type FromLiteral<Fields> = [keyof Fields] extends [never]
  ? Map<string, never>
  : string extends keyof Fields
    ? Map<string, Fields[string & keyof Fields]>
    : MapOf<{ -readonly [K in keyof Fields as K extends number ? `${K}` : K]: Fields[K] }>;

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

/** Makes a Map from an object's own properties, or from `[key, value]` pairs. Shallow. O(n). */
export const Map: MapFactory = /* @__PURE__ */ factory('map', makeMap, {
  isMap: (value: unknown) => isKind(value, 'map'),
});
