import { type PathLike, sortedOrder } from '#core';
import { type ItemOf, type Like, pickedOf, selection, toItems } from './items.js';
import { type Known, readerOf } from './selector.js';

/** A selector that `sortBy` takes from high to low. */
export interface Descending<S> {
  readonly descending: S;
}

/** Reverses one selector of `sortBy`, so `null` and `undefined` come first. Ties keep their order. */
export function desc<const P extends PathLike>(path: P): Descending<P>;
export function desc<T>(selector: (item: T) => unknown): Descending<(item: T) => unknown>;
export function desc(selector: unknown): unknown {
  return { descending: selector };
}

/** One selector. In a generic rest parameter, `desc` could not learn the type of the items. */
type Order<T, S> =
  | ((item: T) => unknown)
  | Descending<(item: T) => unknown>
  | (Known<T, S> & (PathLike | Descending<PathLike>));

/**
 * Sorts stably, by `compare` on what the first selector picks; each further one breaks ties. With
 * none, it compares the items. A selector runs once for each item. O(n log n).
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
    const reversed = (selector as Partial<Descending<never>> | undefined)?.descending;
    const read = readerOf(reversed ?? selector);
    return { isDescending: reversed !== undefined, values: pickedOf(all, read) };
  });
  const sorted = sortedOrder(columns, all.length).map((index) => all[index]);
  return selection(items, all, sorted);
}
