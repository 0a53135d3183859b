import { ValueSet } from '#core';
import { filterItems, type Like, resultOrInput, toItems } from '../arguments/items.js';

/** Keeps the first of each group of equal items, in order. O(n). */
export function uniq<Items extends Iterable<unknown>>(items: Items): Like<Items> {
  const all = toItems(items);
  const seen = new ValueSet();
  const kept = filterItems(all, (item) => seen.add(item));
  return resultOrInput(items, all, kept);
}
