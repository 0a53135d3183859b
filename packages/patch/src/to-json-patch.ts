import { MISSING, twinOf } from '#core';
import { mirrorInJSON } from './json-mirror.js';
import {
  type JSONPatchOperation,
  type Operation,
  operationError,
  operationsFrom,
  type ParsedOperation,
  type ParsedPath,
  parseOperation,
} from './operations.js';
import { pointerStep } from './pointer-text.js';
import { wireValue } from './wire-value.js';

function toPointer({ keys }: ParsedPath, index: number): string {
  if (keys.every((key) => typeof key === 'string' || typeof key === 'number')) {
    return keys.map(pointerStep).join('');
  }
  throw operationError(index, keys, 'a JSON Pointer holds only strings and numbers');
}

/**
 * Whether the path certainly ends at a key and not a list index. In a list, JSON turns `undefined`
 * into `null`.
 */
function isEntry({ keys, isPointer }: ParsedPath): boolean {
  const key = keys.at(-1);
  return typeof key === 'string' && !(isPointer && twinOf(key) !== MISSING);
}

function toWireOperation(
  { op, path, from, value }: ParsedOperation,
  index: number,
): JSONPatchOperation {
  if (value === undefined) {
    if (op === 'replace' && isEntry(path)) return { op: 'remove', path: toPointer(path, index) };
    throw operationError(index, path.keys, 'JSON has no undefined: pass the document as `before`');
  }
  return {
    op,
    ...(from && { from: toPointer(from, index) }),
    path: toPointer(path, index),
    ...(value !== MISSING && { value: wireValue(value) }),
  } as JSONPatchOperation;
}

/**
 * Converts a patch to standard JSON Patch, with JSON Pointers and plain values, ready for
 * `JSON.stringify`. Pass `before`, the document that the patch applies to, to match its JSON
 * exactly, including Sets, `undefined` and transient fields. A key that a pointer cannot hold
 * throws a `PatchError`. O(size of the patch); with `before`, it costs what `applyPatch` does, plus
 * each Set that changes.
 */
export function toJSONPatch(
  operations: Iterable<Operation>,
  before?: unknown,
): JSONPatchOperation[] {
  const parsed = operationsFrom(operations).map(parseOperation);
  // `patches.map(toJSONPatch)` passes an index, and a number has no parts to look up anyway.
  const isGiven = before !== undefined && typeof before !== 'number';
  return isGiven ? mirrorInJSON(parsed, before) : parsed.map(toWireOperation);
}
