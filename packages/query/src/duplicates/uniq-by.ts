import { isMissing, type Reader, ValueSet } from '#core';
import { type ItemOf, type Like, resultOrInput, toItems } from '../arguments/items.js';
import type { Selector, SomeKnown } from '../arguments/selector.js';
import { jointKeyReader } from './joint-key.js';

/**
 * Keeps the first of the items for which all `selectors` pick equal values, in order. An item that
 * lacks all the given paths is kept, so that a typo drops no rows. A struct or Record lacks a field
 * that was left `undefined`. O(n).
 */
export function uniqBy<
  Items extends Iterable<unknown>,
  const Selectors extends readonly Selector<ItemOf<Items>>[],
>(items: Items, ...selectors: SomeKnown<ItemOf<Items>, Selectors>): Like<Items>;
export function uniqBy(items: unknown, ...selectors: unknown[]): unknown {
  const read = jointKeyReader(selectors);
  const all = toItems(items);
  return resultOrInput(items, all, firstOfEach(all, read));
}

/** Like `uniqBy`, but keeps the last of the duplicates, at its own position. O(n). */
export function uniqLastBy<
  Items extends Iterable<unknown>,
  const Selectors extends readonly Selector<ItemOf<Items>>[],
>(items: Items, ...selectors: SomeKnown<ItemOf<Items>, Selectors>): Like<Items>;
export function uniqLastBy(items: unknown, ...selectors: unknown[]): unknown {
  const read = jointKeyReader(selectors);
  const all = toItems(items);
  return resultOrInput(items, all, firstOfEach(all.toReversed(), read).reverse());
}

function firstOfEach(items: readonly unknown[], read: Reader): unknown[] {
  const seen = new ValueSet();
  const kept: unknown[] = [];
  for (let index = 0; index < items.length; index++) {
    const key = read(items[index]);
    if (isMissing(key) || seen.add(key)) kept.push(items[index]);
  }
  return kept;
}
