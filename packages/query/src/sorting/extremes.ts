import { compare, hasRank } from '#core';
import { toItems } from '../arguments/items.js';
import type { Known, Selector } from '../arguments/selector.js';
import { soleReader } from '../arguments/sole-reader.js';

function extreme(sign: number, items: unknown, selectors: unknown[]): unknown {
  const read = soleReader(selectors);
  const all = toItems(items);
  let best: unknown;
  let bestValue: unknown;
  for (let index = 0; index < all.length; index++) {
    const value = read(all[index]);
    const wins =
      typeof value === 'number' && typeof bestValue === 'number'
        ? value * sign > bestValue * sign
        : (bestValue === undefined || compare(value, bestValue) === sign) && hasRank(value);
    if (!wins) continue;
    best = all[index];
    bestValue = value;
  }
  return best;
}

/**
 * The first item with the smallest value of `selector`, by `compare`. It skips `null`, `undefined`
 * and `NaN`, and returns `undefined` if no item is left. O(n).
 */
export function minBy<T, const S extends Selector<T>>(
  items: Iterable<T>,
  selector: Known<T, S>,
): T | undefined;
export function minBy(items: unknown, ...selectors: unknown[]): unknown {
  return extreme(-1, items, selectors);
}

/** Like `minBy`, but finds the first item with the largest value. O(n). */
export function maxBy<T, const S extends Selector<T>>(
  items: Iterable<T>,
  selector: Known<T, S>,
): T | undefined;
export function maxBy(items: unknown, ...selectors: unknown[]): unknown {
  return extreme(1, items, selectors);
}
