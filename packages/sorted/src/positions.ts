/** Reading a sorted collection by index, and finding the index of a key. Each is O(log n). */
import { boundary, indexIn, inRange } from '#core';
import { countBefore, isSameKey, signOf } from './search.js';
import { orderOf, type SortedData, withRoot } from './sorted-data.js';
import { asRoot, cut, leafAt, NO_ENTRIES } from './tree.js';

type Entry = [key: unknown, value: unknown];

/** A negative index counts from the end. */
export function entryAt({ root }: SortedData, index: number): Entry | undefined {
  const position = indexIn(root.size, index);
  if (!inRange(position, root.size)) return undefined;
  const [{ keys, items }, offset] = leafAt(root, position);
  return [keys[offset], items[offset]];
}

export function valueAt(data: SortedData, index: number, notSet: unknown): unknown {
  const entry = entryAt(data, index);
  return entry ? entry[1] : notSet;
}

/** The index that `key` has, or would have if it were added. */
function insertionIndex(data: SortedData, key: unknown): number {
  return countBefore(data.root, key, orderOf(data));
}

export function indexOfKey(data: SortedData, key: unknown): number {
  const index = insertionIndex(data, key);
  const entry = entryAt(data, index);
  return entry && isSameKey(entry[0], key, orderOf(data)) ? index : -1;
}

export function floorEntry(data: SortedData, key: unknown): Entry | undefined {
  const index = insertionIndex(data, key);
  const entry = entryAt(data, index);
  if (entry && !signOf(orderOf(data)(entry[0], key))) return entry;
  return index > 0 ? entryAt(data, index - 1) : undefined;
}

export function ceilingEntry(data: SortedData, key: unknown): Entry | undefined {
  return entryAt(data, insertionIndex(data, key));
}

export function sliceByIndex(data: SortedData, start?: number, end?: number): SortedData {
  const { size } = data.root;
  const from = boundary(size, start, 0);
  const to = boundary(size, end, size);
  if (size === 0) return data;
  return withRoot(data, from < to ? asRoot(cut(data.root, from, to)) : NO_ENTRIES);
}

export function sliceByKey(data: SortedData, from: unknown, to: unknown): SortedData {
  const start = from === undefined ? undefined : insertionIndex(data, from);
  const end = to === undefined ? undefined : insertionIndex(data, to);
  return sliceByIndex(data, start, end);
}
