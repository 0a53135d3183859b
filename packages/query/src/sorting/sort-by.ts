import { readAll, sortedOrder } from '#core';
import { type ItemOf, type Like, resultOrInput, toItems } from '../arguments/items.js';
import { type KnownOrder, type Order, orderingOf } from './order.js';

/**
 * Sorts by what the first selector picks, using `compare`. Later selectors break ties, and the sort
 * is stable. With no selector, it compares the items themselves. Each selector runs once for each
 * item. O(n log n).
 *
 * It takes no comparator and no `'desc'` argument: write `sortBy(rows, desc('age'))`.
 */
export function sortBy<
  Items extends Iterable<unknown>,
  // The `Given` parameters take explicit type arguments, which may be `unknown`. The last three are
  // inferred.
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
  return resultOrInput(items, all, sorted);
}
