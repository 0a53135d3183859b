import { MAX_DEPTH, tooDeep } from '../base/limits.js';
import { MISSING } from '../containers/protocol.js';
import { childOf } from './child.js';
import type { Safe } from './safe-types.js';

/**
 * Safe navigation: `safe(root).a.b[0](notSet?)`. A key named `then` needs `dig`, so that `await`
 * does not mistake the result for a promise. O(1) for each step, though slower than `getIn`.
 */
export function safe<T>(root: T): Safe<T> {
  return navigator(root, 0) as Safe<T>;
}

function navigator(node: unknown, depth: number): unknown {
  if (depth > MAX_DEPTH) throw tooDeep();
  return new Proxy((notSet?: unknown) => (node === MISSING ? notSet : node), {
    get: (_, key) =>
      key === 'then' || typeof key === 'symbol'
        ? undefined
        : navigator(childOf(node, key), depth + 1),
    set: () => false,
  });
}
