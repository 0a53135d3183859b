import { MISSING, ValueIndex } from '#core';
import { type ItemOf, type Like, selection, toItems } from './items.js';
import { type AllKnown, readerOf, type Selector } from './selector.js';

/**
 * Keeps the first of the items for which all `selectors` pick equal values, in order. An item that
 * lacks all the given paths is kept, so that a typo drops no rows. O(n).
 */
export function uniqBy<
  Items extends Iterable<unknown>,
  const Selectors extends readonly [Selector<ItemOf<Items>>, ...Selector<ItemOf<Items>>[]],
>(items: Items, ...selectors: AllKnown<ItemOf<Items>, Selectors>): Like<Items>;
export function uniqBy(items: unknown, ...selectors: unknown[]): unknown {
  const readers = selectors.map((selector) => readerOf(selector, MISSING));
  const [only] = readers;
  if (!only) throw new TypeError('Expected at least one selector');
  const pickAll = (item: unknown): unknown => {
    const picked = readers.map((read) => read(item));
    return picked.every((value) => value === MISSING) ? MISSING : picked;
  };
  const pick = readers.length > 1 ? pickAll : only;
  const all = toItems(items);
  const seen = new ValueIndex();
  const kept: unknown[] = [];
  for (const item of all) {
    const key = pick(item);
    if (key === MISSING || seen.add(key)) kept.push(item);
  }
  return selection(items, all, kept);
}
