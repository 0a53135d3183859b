import { follow, type GetIn, keysOf, type MISSING, type PathLike } from '#core';

/** Picks a value from an item: a function, or a path. */
export type Selector<T> = ((item: T) => unknown) | PathLike;

/** What selector `S` picks from a `T`. */
export type Selected<T, S, NotSet = undefined> = S extends (item: T) => infer Result
  ? Result
  : GetIn<T, S, NotSet>;

export type Reader = (item: unknown) => unknown;

/** Where an item lacks the path, the reader gives `notSet`. */
export function readerOf(selector: unknown, notSet?: typeof MISSING): Reader {
  if (typeof selector === 'function') return selector as Reader;
  const keys = keysOf(selector);
  return (item) => follow(item, keys, notSet);
}

/** For the queries that take one selector, so that a second is not ignored in silence. */
export function soleReader(selectors: readonly unknown[], notSet?: typeof MISSING): Reader {
  if (selectors.length !== 1) throw new TypeError('Expected exactly one selector');
  return readerOf(selectors[0], notSet);
}
