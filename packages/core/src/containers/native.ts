import { plainFamily } from './plain.js';
import type { SimpleContainer, Visitor } from './protocol.js';

type NativeMap = Map<unknown, unknown>;
type NativeSet = Set<unknown>;

export function walkEntries(entries: Iterable<[unknown, unknown]>, visit: Visitor): boolean {
  for (const [key, value] of entries) if (visit(value, key) === false) return false;
  return true;
}

function fill(map: NativeMap, keys: readonly unknown[], values: readonly unknown[]): NativeMap {
  for (let index = 0; index < keys.length; index++) map.set(keys[index], values[index]);
  return map;
}

function without<C extends NativeMap | NativeSet>(copy: C, key: unknown): C {
  copy.delete(key);
  return copy;
}

export const nativeMapContainer: SimpleContainer<NativeMap> = {
  kind: 'map',
  family: plainFamily,
  typeOf: () => 'Map',
  size: (map) => map.size,
  get: (map, key, notSet) => (map.has(key) ? map.get(key) : notSet),
  walk: walkEntries,
  set: (map, key, value) => new Map(map).set(key, value),
  setAll: (map, keys, values) => fill(new Map(map), keys, values),
  remove: (map, key) => without(new Map(map), key),
  build: (_, keys, values) => fill(new Map(), keys, values),
};

export const nativeSetContainer: SimpleContainer<NativeSet> = {
  kind: 'set',
  family: plainFamily,
  typeOf: () => 'Set',
  size: (set) => set.size,
  get: (set, member, notSet) => (set.has(member) ? member : notSet),
  walk: (set, visit) => walkEntries(set.entries(), visit),
  set: (set, member) => new Set(set).add(member),
  setAll: (set, members) => new Set([...set, ...members]),
  remove: (set, member) => without(new Set(set), member),
  build: (_, __, members) => new Set(members),
};
