import { compare } from '#core';
import { type ItemOf, type Like, selection, toItems } from './items.js';
import { readerOf, type Selector } from './selector.js';

/** A selector that `sortBy` takes from high to low. */
export interface Descending<T> {
  readonly descending: Selector<T>;
}

/** Reverses one selector of `sortBy`, so `null` and `undefined` come first. Ties keep their order. */
export function desc<T>(selector: Selector<T>): Descending<T> {
  return { descending: selector };
}

/**
 * Sorts stably, by `compare` on what the first selector picks; each further one breaks ties. With
 * none, it compares the items. A selector runs once for each item. O(n log n).
 */
export function sortBy<Items extends Iterable<unknown>>(
  items: Items,
  ...selectors: (Selector<ItemOf<Items>> | Descending<ItemOf<Items>>)[]
): Like<Items> {
  const all = toItems(items);
  const columns = (selectors.length ? selectors : [[]]).map((selector) => {
    const reversed = (selector as Partial<Descending<never>> | undefined)?.descending;
    const read = readerOf(reversed ?? selector);
    return { sign: reversed === undefined ? 1 : -1, ranks: Array.from(all, (item) => read(item)) };
  });
  const order = [...all.keys()].sort((a, b) => {
    for (const { sign, ranks } of columns) {
      const result = compare(ranks[a], ranks[b]);
      if (result) return sign * result;
    }
    return 0;
  });
  const sorted = order.map((index) => all[index]);
  return selection(items, all, sorted);
}
