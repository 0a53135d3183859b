import type { MISSING } from '../containers/protocol.js';
import { follow } from './get-in.js';
import { keysOf } from './keys.js';
import type { PathLike } from './types.js';

/** Picks a value from an item: a function, or a path. */
export type Selector<T> = ((item: T) => unknown) | PathLike;

export type Reader = (item: unknown) => unknown;

/** Where an item lacks the path, the reader gives `notSet`. */
export function readerOf(selector: unknown, notSet?: typeof MISSING): Reader {
  if (typeof selector === 'function') return selector as Reader;
  const keys = keysOf(selector);
  return (item) => follow(item, keys, notSet);
}

/** Reads the key of an item of any list in a document: `undefined` if it has none. */
export function keyReaderOf(selector: unknown): Reader {
  const read = readerOf(selector);
  return (item) => (typeof item === 'object' && item ? (read(item) ?? undefined) : undefined);
}
