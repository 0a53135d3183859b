import { isMissing, MISSING, ValueIndex } from '#core';
import { presentReader } from '../arguments/present-reader.js';
import type { Reader } from '../arguments/selector.js';

/** Larger than any list's length, so two numbers from a `ValueIndex` can be packed into one. */
const RADIX = 2 ** 26;

/**
 * Combines `selectors` into one reader. Two items get equal keys exactly when every selector picks
 * equal values from them. An item that lacks every path gets `MISSING`.
 *
 * With several selectors the key is a number, which is much cheaper than a tuple. It can only be
 * compared with other keys from the same reader.
 */
export function jointKeyReader(selectors: readonly unknown[]): Reader {
  const readers = selectors.map(presentReader);
  const [only] = readers;
  if (!only) throw new TypeError('Expected at least one selector');
  if (readers.length === 1) return only;
  const columns = readers.map((read) => ({
    read,
    values: new ValueIndex(),
    keys: new ValueIndex(),
  }));
  return (item) => {
    let key = 0;
    let hasAny = false;
    for (let index = 0; index < columns.length; index++) {
      const { read, values, keys } = columns[index] as (typeof columns)[number];
      const value = read(item);
      hasAny ||= !isMissing(value);
      key = (index > 1 ? keys.intern(key) : key) * RADIX + values.intern(value);
    }
    return hasAny ? key : MISSING;
  };
}
