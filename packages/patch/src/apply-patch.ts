import { type NodeLimit, nodeLimit } from '#core';
import { type Operation, operationsFrom, parseOperation } from './operations.js';
import { Patcher } from './patcher.js';

/**
 * Applies JSON Patch (RFC 6902) operations in order. If one fails, it throws a `PatchError` and
 * nothing is applied. `maxNodes` limits the total that they may add, since each `copy` can double a
 * document. O(size of the patch), plus one copy of each plain container on its paths.
 */
export function applyPatch<T>(root: T, operations: Iterable<Operation>, options?: NodeLimit): T {
  const patcher = new Patcher(root, nodeLimit(options));
  operationsFrom(operations).forEach((operation, index) => {
    patcher.apply(parseOperation(operation, index), index);
  });
  return patcher.finish() as T;
}
