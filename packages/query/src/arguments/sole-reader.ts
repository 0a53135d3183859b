import { type MISSING, quickReaderOf, type Reader } from '#core';

/** For the queries that take one selector, so that a second is not ignored in silence. */
export function soleReader(selectors: readonly unknown[], notSet?: typeof MISSING): Reader {
  if (selectors.length !== 1) throw new TypeError('Expected exactly one selector');
  return quickReaderOf(selectors[0], notSet);
}
