import { isMissing, ValueSet } from '#core';
import { type ItemOf, type Like, selection, toItems } from './items.js';
import { jointKeyReader } from './joint-key.js';
import type { AllKnown, Selector } from './selector.js';

/**
 * Keeps the first of the items for which all `selectors` pick equal values, in order. An item that
 * lacks all the given paths is kept, so that a typo drops no rows. O(n).
 */
export function uniqBy<
  Items extends Iterable<unknown>,
  const Selectors extends readonly [Selector<ItemOf<Items>>, ...Selector<ItemOf<Items>>[]],
>(items: Items, ...selectors: AllKnown<ItemOf<Items>, Selectors>): Like<Items>;
export function uniqBy(items: unknown, ...selectors: unknown[]): unknown {
  const read = jointKeyReader(selectors);
  const all = toItems(items);
  const seen = new ValueSet();
  const kept: unknown[] = [];
  for (let index = 0; index < all.length; index++) {
    const key = read(all[index]);
    if (isMissing(key) || seen.add(key)) kept.push(all[index]);
  }
  return selection(items, all, kept);
}
