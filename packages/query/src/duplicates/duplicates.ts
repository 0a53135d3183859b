import { isMissing, ValueIndex } from '#core';
import { type ItemOf, type Like, like, toItems } from '../arguments/items.js';
import type { AllKnown, Selector } from '../arguments/selector.js';
import { jointKeyReader } from './joint-key.js';

/**
 * The groups of two or more items that `uniqBy` would make one, in first-seen order. With no
 * selector, those that `uniq` would. O(n).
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
  return like(
    items,
    groups.filter((group) => group !== undefined).map((group) => like(items, group)),
  );
}
