import { type Container, ownContainer, Map as PersistentMap } from '#core';

export type AnyMap = PersistentMap<unknown, unknown>;

/** One `<<` entry. */
export interface Merge {
  /** How many of the mapping's own keys come before it. */
  readonly position: number;
  readonly sources: readonly AnyMap[];
}

function withEntries(map: AnyMap, keys: unknown[], values: unknown[]): AnyMap {
  return (ownContainer(map) as Container).setAll(map, keys, values) as AnyMap;
}

export function mapOf(keys: unknown[], values: unknown[]): AnyMap {
  return withEntries(PersistentMap(), keys, values);
}

/**
 * Applies `<<` merges. The mapping's own values win, then those of earlier sources. Keys are
 * ordered by where they first appear.
 */
export function merged(own: AnyMap, merges: readonly Merge[]): AnyMap {
  const keys = [...own.keys()];
  const values = [...own.values()];
  let map: AnyMap = PersistentMap();
  let done = 0;
  for (const { position, sources } of merges) {
    map = withEntries(map, keys.slice(done, position), values.slice(done, position));
    done = position;
    for (const source of sources) {
      const added = source.filter((_, key) => !map.has(key));
      map = map.size ? withEntries(map, [...added.keys()], [...added.values()]) : added;
    }
  }
  return withEntries(map, keys.slice(done), values.slice(done));
}
