import { type MISSING, quickReaderOf, type Reader } from '#core';

/** The reader for a query that takes one selector. A second one is an error, not ignored. */
export function soleReader(selectors: readonly unknown[], notSet?: typeof MISSING): Reader {
  if (selectors.length !== 1) throw new TypeError('Expected exactly one selector');
  return quickReaderOf(selectors[0], notSet);
}
