import { wrongType } from '#core';
import { type Like, like, toItems } from '../arguments/items.js';

/** The items in runs of `size`; the last may be shorter. A size below 1 is a `RangeError`. O(n). */
export function chunk<Items extends Iterable<unknown>>(
  items: Items,
  size?: number,
): Like<Items, Like<Items>>;
export function chunk(items: unknown, size = 1): unknown {
  if (typeof size !== 'number') throw wrongType('a size', size);
  if (!(size >= 1)) throw new RangeError(`Expected a size of at least 1, got ${size}`);
  const step = Math.floor(size);
  const all = toItems(items);
  const chunks = new Array<unknown>(all.length && (Math.ceil(all.length / step) || 1));
  for (let index = 0, from = 0; index < chunks.length; index++, from += step) {
    const run = all.slice(from, from + step);
    chunks[index] = all === items ? run : like(items, run);
  }
  return like(items, chunks);
}
