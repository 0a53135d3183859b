import { compare, hasRank } from '#core';
import { toItems } from '../arguments/items.js';
import type { Known, Selector } from '../arguments/selector.js';
import { soleReader } from '../arguments/sole-reader.js';

function extreme(sign: number, items: unknown, selectors: unknown[]): unknown {
  const read = soleReader(selectors);
  const all = toItems(items);
  let best: unknown;
  let bestRank: unknown;
  for (let index = 0; index < all.length; index++) {
    const rank = read(all[index]);
    const wins =
      typeof rank === 'number' && typeof bestRank === 'number'
        ? rank * sign > bestRank * sign
        : (bestRank === undefined || compare(rank, bestRank) === sign) && hasRank(rank);
    if (!wins) continue;
    best = all[index];
    bestRank = rank;
  }
  return best;
}

/**
 * The first item for which `selector` picks the least, by `compare`. It passes over `null`,
 * `undefined` and `NaN`, and gives `undefined` if no other is left. O(n).
 */
export function minBy<T, const S extends Selector<T>>(
  items: Iterable<T>,
  selector: Known<T, S>,
): T | undefined;
export function minBy(items: unknown, ...selectors: unknown[]): unknown {
  return extreme(-1, items, selectors);
}

/** The first item for which `selector` picks the greatest, as `minBy` finds the least. O(n). */
export function maxBy<T, const S extends Selector<T>>(
  items: Iterable<T>,
  selector: Known<T, S>,
): T | undefined;
export function maxBy(items: unknown, ...selectors: unknown[]): unknown {
  return extreme(1, items, selectors);
}
