import { type NodeLimit, nodeLimit } from '#core';
import { listOf, type Operation, readStep } from './operations.js';
import { Patcher } from './patcher.js';

/**
 * Applies the operations of RFC 6902 in order: all of them, or none. A bad one is a `PatchError`.
 * `maxNodes` limits what they may add in all, since each `copy` can double a document.
 * O(size of the patch), plus one copy of each plain container on its paths.
 */
export function applyPatch<T>(root: T, operations: Iterable<Operation>, options?: NodeLimit): T {
  const patcher = new Patcher(root, nodeLimit(options));
  listOf(operations).forEach((operation, index) => {
    patcher.apply(readStep(operation, index), index);
  });
  return patcher.finish() as T;
}
