/** The Map or SortedMap that a view reads. */
import {
  isDraft,
  isOwnMap,
  keyOrderOf,
  MISSING,
  type OwnMapContainer,
  ownContainer,
  type SortedContainer,
  wrongType,
} from '#core';
import type { PlaceOrder } from './tallies.js';

export interface Source {
  readonly map: object;
  readonly container: OwnMapContainer | SortedContainer;
  readonly byPlace: PlaceOrder;
}

const SAMPLE_SIZE = 2000;

export const bySlot: PlaceOrder = (a, b) => (a as number) - (b as number);

export function sourceOf(map: unknown): Source {
  const container = ownContainer(map);
  if (!container?.family.persistent || !isOwnMap(container)) {
    if (isDraft(map)) throw new TypeError('Expected a Map, got a draft: pass current(draft)');
    throw wrongType("one of varve's Maps or SortedMaps", map);
  }
  const byPlace = keyOrderOf(container, map) ?? bySlot;
  return { map: map as object, container, byPlace };
}

/** The value at `key`, or `MISSING`. */
export function valueAt({ map, container }: Source, key: unknown): unknown {
  return container.get(map, key, MISSING, true);
}

/** The entries that `other` does not share, or `undefined` if they are more than `limit`. */
export function unshared(
  { map, container }: Source,
  other: Source,
  limit: number,
): [unknown, unknown][] | undefined {
  const entries: [unknown, unknown][] = [];
  const isWhole = container.walk(
    map,
    (value, key) => entries.push([key, value]) <= limit,
    other.map,
  );
  return isWhole ? entries : undefined;
}

/** It tests only a sample. Looking up every key of an unrelated Map would cost more than running the callbacks. */
export function sharesAny(source: Source, keys: unknown[], values: unknown[]): boolean {
  for (let at = 0; at < keys.length; at += Math.ceil(keys.length / SAMPLE_SIZE)) {
    if (Object.is(valueAt(source, keys[at]), values[at])) return true;
  }
  return false;
}
