import { type NodeLimit, nodeLimit } from '#core';
import { type Operation, operationsFrom, parseOperation } from './operations.js';
import { Patcher } from './patcher.js';

/**
 * Applies the operations of RFC 6902 in order: all of them, or none. A bad one is a `PatchError`.
 * `maxNodes` limits what they may add in all, since each `copy` can double a document.
 * O(size of the patch), plus one copy of each plain container on its paths.
 */
export function applyPatch<T>(root: T, operations: Iterable<Operation>, options?: NodeLimit): T {
  const patcher = new Patcher(root, nodeLimit(options));
  operationsFrom(operations).forEach((operation, index) => {
    patcher.apply(parseOperation(operation, index), index);
  });
  return patcher.finish() as T;
}
