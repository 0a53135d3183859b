import { formatStep, wrongType } from '#core';
import { toItems } from '../arguments/items.js';
import type { Known, Selector } from '../arguments/selector.js';
import { soleReader } from '../arguments/sole-reader.js';
import { ExactSum } from './exact-sum.js';

/** What a selector picked from the item at `key`, as a number to add. */
export function addendOf(value: unknown, key: unknown): number {
  if (typeof value === 'number') return value;
  if (value == null) return 0;
  throw wrongType(`a number to add at ${formatStep(key, true)}`, value);
}

/**
 * The exact sum of what `selector` picks, rounded once. It skips `null`, `undefined` and `NaN`. Any
 * other value that is not a number is a `TypeError`. O(n).
 */
export function sumBy<T, const S extends Selector<T>>(
  items: Iterable<T>,
  selector: Known<T, S>,
): number;
export function sumBy(items: unknown, ...selectors: unknown[]): number {
  const read = soleReader(selectors);
  const all = toItems(items);
  const sum = new ExactSum();
  for (let index = 0; index < all.length; index++) sum.add(addendOf(read(all[index]), index));
  return sum.total;
}
