import { sortedOrder } from '#core';
import { type ItemOf, type Like, pickedOf, selection, toItems } from './items.js';
import { type Order, orderingOf } from './order.js';

/**
 * Sorts stably, by `compare` on what the first selector picks; each further one breaks ties. With
 * none, it compares the items. A selector runs once for each item. O(n log n).
 *
 * It takes no comparator and no word for a direction: write `sortBy(rows, desc('age'))`.
 */
export function sortBy<Items extends Iterable<unknown>, const First, const Second, const Third>(
  items: Items,
  first?: Order<ItemOf<Items>, First>,
  second?: Order<ItemOf<Items>, Second>,
  third?: Order<ItemOf<Items>, Third>,
  ...rest: Order<ItemOf<Items>, unknown>[]
): Like<Items>;
export function sortBy(items: unknown, ...selectors: unknown[]): unknown {
  const all = toItems(items);
  const columns = (selectors.length ? selectors : [[]]).map((selector) => {
    const { read, ...order } = orderingOf(selector);
    return { ...order, values: pickedOf(all, read) };
  });
  const sorted = sortedOrder(columns, all.length).map((index) => all[index]);
  return selection(items, all, sorted);
}
