import { isMissing, ValueIndex } from '#core';
import { type ItemOf, inKindOf, type Like, toItems } from '../arguments/items.js';
import type { AllKnown, Selector } from '../arguments/selector.js';
import { jointKeyReader } from './joint-key.js';

/**
 * Finds duplicates: the groups of two or more items for which all `selectors` pick equal values, in
 * first-seen order. With no selector, it compares whole items. Items match as in `uniqBy`. O(n).
 */
export function duplicates<
  Items extends Iterable<unknown>,
  const Selectors extends readonly Selector<ItemOf<Items>>[],
>(items: Items, ...selectors: AllKnown<ItemOf<Items>, Selectors>): Like<Items, Like<Items>>;
export function duplicates(items: unknown, ...selectors: unknown[]): unknown {
  const read = jointKeyReader(selectors.length ? selectors : [[]]);
  const all = toItems(items);
  const keys = new ValueIndex();
  const firsts: unknown[] = [];
  const groups: (unknown[] | undefined)[] = [];
  for (let index = 0; index < all.length; index++) {
    const key = read(all[index]);
    if (isMissing(key)) continue;
    const number = keys.intern(key);
    if (number === firsts.length) {
      firsts.push(all[index]);
      groups.push(undefined);
    } else {
      groups[number] ??= [firsts[number]];
      groups[number].push(all[index]);
    }
  }
  return inKindOf(
    items,
    groups.filter((group) => group !== undefined).map((group) => inKindOf(items, group)),
  );
}
