import { type ItemOf, type Like, resultOrInput, toItems } from '../arguments/items.js';
import type { Known, Selector } from '../arguments/selector.js';
import { soleReader } from '../arguments/sole-reader.js';

/** The items for which `selector` picks a truthy value, and the others, both in order. O(n). */
export function partition<Items extends Iterable<unknown>, Match extends ItemOf<Items>>(
  items: Items,
  guard: (item: ItemOf<Items>) => item is Match,
): [matching: Like<Items, Match>, others: Like<Items, Exclude<ItemOf<Items>, Match>>];
export function partition<Items extends Iterable<unknown>, const S extends Selector<ItemOf<Items>>>(
  items: Items,
  selector: Known<ItemOf<Items>, S>,
): [matching: Like<Items>, others: Like<Items>];
export function partition(items: unknown, ...selectors: unknown[]): unknown {
  const read = soleReader(selectors);
  const all = toItems(items);
  const sides: [unknown[], unknown[]] = [[], []];
  for (const item of all) sides[read(item) ? 0 : 1].push(item);
  return sides.map((side) => resultOrInput(items, all, side));
}
