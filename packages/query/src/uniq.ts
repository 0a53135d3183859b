import { ValueIndex } from '#core';
import { type Like, selection, toItems } from './items.js';

/** Keeps the first of each group of equal items, in order. O(n). */
export function uniq<Items extends Iterable<unknown>>(items: Items): Like<Items> {
  const all = toItems(items);
  const seen = new ValueIndex();
  for (const item of all) seen.add(item);
  return selection(items, all, seen.members);
}
