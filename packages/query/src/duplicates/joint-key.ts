import { isMissing, MISSING, ValueIndex } from '#core';
import { presentReader } from '../arguments/present-reader.js';
import type { Reader } from '../arguments/selector.js';

/** More than any list has items, so two members' numbers fit in one number. */
const RADIX = 2 ** 26;

/**
 * Reads one key that is equal for two items just where all `selectors` pick equal values, or
 * `MISSING` for an item that lacks every path. For several selectors it is a number, which is far
 * cheaper than a tuple, and means something only beside others from this reader.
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
