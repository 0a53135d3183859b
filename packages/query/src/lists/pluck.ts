import { readAll } from '#core';
import { type ItemOf, type Like, resultOrInput, toItems } from '../arguments/items.js';
import type { Known, Selected, Selector } from '../arguments/selector.js';
import { soleReader } from '../arguments/sole-reader.js';

/** What `selector` picks from each item: `undefined` where one lacks the path. O(n). */
export function pluck<Items extends Iterable<unknown>, const S extends Selector<ItemOf<Items>>>(
  items: Items,
  selector: Known<ItemOf<Items>, S>,
): Like<Items, Selected<ItemOf<Items>, S>>;
export function pluck(items: unknown, ...selectors: unknown[]): unknown {
  const read = soleReader(selectors);
  const all = toItems(items);
  return resultOrInput(items, all, readAll(all, read));
}
