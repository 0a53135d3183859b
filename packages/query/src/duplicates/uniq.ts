import { ValueSet } from '#core';
import { keptOf, type Like, selection, toItems } from '../arguments/items.js';

/** Keeps the first of each group of equal items, in order. O(n). */
export function uniq<Items extends Iterable<unknown>>(items: Items): Like<Items> {
  const all = toItems(items);
  const seen = new ValueSet();
  return selection(
    items,
    all,
    keptOf(all, (item) => seen.add(item)),
  );
}
