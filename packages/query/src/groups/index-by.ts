import {
  at,
  equals,
  isMissing,
  keysOf,
  type Map,
  MISSING,
  mapOfIndex,
  PathError,
  ValueIndex,
} from '#core';
import { toItems } from '../arguments/items.js';
import { presentReader } from '../arguments/present-reader.js';
import type { Known, Selected, Selector } from '../arguments/selector.js';
import { soleReader } from '../arguments/sole-reader.js';

/**
 * A Map from the value of `selector` to the one item that has it. It never drops an item: it throws
 * a `PathError` if an item lacks the path, or if two unequal items have the same key. O(n).
 */
export function indexBy<T, const S extends Selector<T>>(
  items: Iterable<T>,
  selector: Known<T, S>,
): Map<Selected<T, S, never>, T>;
export function indexBy(items: unknown, ...selectors: unknown[]): unknown {
  const read = soleReader(selectors, MISSING);
  const keys = new ValueIndex();
  const all = toItems(items);
  const values: unknown[] = [];
  for (let position = 0; position < all.length; position++) {
    const item = all[position];
    const key = read(item);
    if (isMissing(key)) throw noKey(position, selectors[0]);
    const number = keys.intern(key);
    if (number === values.length) values.push(item);
    else if (!equals(values[number], item)) {
      // Structs without the field collide on `undefined`. Report the missing key, since the advice
      // to use `uniqBy` would not help: it keeps them all.
      if (isMissing(presentReader(selectors[0])(item))) throw noKey(position, selectors[0]);
      const earlier = all.findIndex((other) => Object.is(other, values[number]));
      const clash = `items ${earlier} and ${position} share one: use groupBy, or uniqBy first`;
      throw new PathError(`Expected distinct keys, but ${clash}`, [position]);
    }
  }
  return mapOfIndex(keys, values);
}

function noKey(position: number, selector: unknown): PathError {
  const path = [position, ...keysOf(selector)];
  return new PathError(`Expected a key to index by ${at(path)}`, path);
}
