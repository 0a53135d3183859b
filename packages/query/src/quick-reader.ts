import { getter, type Reader } from '#core';
import { soleReader } from './selector.js';

const MAX_KEPT = 256;
const kept = /* @__PURE__ */ new Map<string, Reader>();

/** `soleReader`, for the queries that do little but read. A text path keeps its `getter` between calls. */
export function quickReader(selectors: readonly unknown[]): Reader {
  const [path] = selectors;
  if (typeof path !== 'string' || selectors.length > 1) return soleReader(selectors);
  if (!kept.has(path) && kept.size < MAX_KEPT) kept.set(path, getter(path));
  return kept.get(path) ?? soleReader(selectors);
}
