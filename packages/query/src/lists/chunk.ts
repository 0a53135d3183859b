import { wrongType } from '#core';
import { inKindOf, type Like, toItems } from '../arguments/items.js';

/**
 * Splits the items into chunks of `size`. The last may be shorter. A size below 1 is a
 * `RangeError`. O(n).
 */
export function chunk<Items extends Iterable<unknown>>(
  items: Items,
  size?: number,
): Like<Items, Like<Items>>;
export function chunk(items: unknown, size = 1): unknown {
  if (typeof size !== 'number') throw wrongType('a size', size);
  if (!(size >= 1)) throw new RangeError(`Expected a size of at least 1, got ${size}`);
  const step = Math.floor(size);
  const all = toItems(items);
  // A size of `Infinity` still makes one chunk.
  const count = all.length === 0 ? 0 : Math.max(Math.ceil(all.length / step), 1);
  const chunks = new Array<unknown>(count);
  for (let index = 0, from = 0; index < chunks.length; index++, from += step) {
    const run = all.slice(from, from + step);
    chunks[index] = all === items ? run : inKindOf(items, run);
  }
  return inKindOf(items, chunks);
}
