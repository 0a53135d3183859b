import {
  childOf,
  hasImmutableBrand,
  isObject,
  isPlain,
  keysOf,
  MISSING,
  ownContainer,
} from '#core';
import { type Reader, readerOf } from './selector.js';

/**
 * Reads `MISSING` where an item lacks the path. A Record or struct always has all its fields, so
 * there `undefined` stands for absent, as it does in the tuples that a struct pads.
 */
export function presentReader(selector: unknown): Reader {
  const read = readerOf(selector, MISSING);
  if (typeof selector === 'function') return read;
  const keys = keysOf(selector);
  return (item) => {
    const value = read(item);
    return value === undefined && endsInField(item, keys) ? MISSING : value;
  };
}

/** Whether the last of `keys` is read from a record, or from an array inside one. */
function endsInField(item: unknown, keys: readonly unknown[]): boolean {
  let holder = item;
  let isInsideRecord = false;
  for (let depth = 0; depth < keys.length - 1; depth++) {
    isInsideRecord ||= isRecord(holder);
    holder = childOf(holder, keys[depth]);
  }
  return Array.isArray(holder) ? isInsideRecord : isRecord(holder);
}

function isRecord(value: unknown): boolean {
  if (!isObject(value) || isPlain(value)) return false;
  return ownContainer(value)?.kind === 'record' || hasImmutableBrand(value, 'RECORD');
}
