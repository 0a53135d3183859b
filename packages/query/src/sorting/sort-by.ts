import { readAll, sortedOrder } from '#core';
import { type ItemOf, type Like, selection, toItems } from '../arguments/items.js';
import { type KnownOrder, type Order, orderingOf } from './order.js';

/**
 * Sorts stably, by `compare` on what the first selector picks; each further one breaks ties. With
 * none, it compares the items. A selector runs once for each item. O(n log n).
 *
 * It takes no comparator and no word for a direction: write `sortBy(rows, desc('age'))`.
 */
export function sortBy<
  Items extends Iterable<unknown>,
  // For explicit type arguments, which may be `unknown`. The last three are for inference.
  GivenFirst = never,
  GivenSecond = never,
  GivenThird = never,
  const First extends KnownOrder<ItemOf<Items>, First> = never,
  const Second extends KnownOrder<ItemOf<Items>, Second> = never,
  const Third extends KnownOrder<ItemOf<Items>, Third> = never,
>(
  items: Items,
  first?: Order<ItemOf<Items>, First, GivenFirst>,
  second?: Order<ItemOf<Items>, Second, GivenSecond>,
  third?: Order<ItemOf<Items>, Third, GivenThird>,
  ...rest: Order<ItemOf<Items>, never, unknown>[]
): Like<Items>;
export function sortBy(items: unknown, ...selectors: unknown[]): unknown {
  const all = toItems(items);
  const columns = (selectors.length ? selectors : [[]]).map((selector) => {
    const { read, ...order } = orderingOf(selector);
    return { ...order, values: readAll(all, read) };
  });
  const sorted = sortedOrder(columns, all.length).map((index) => all[index]);
  return selection(items, all, sorted);
}
