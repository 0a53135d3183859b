import { MISSING } from '#core';
import {
  failure,
  type JSONPatchOperation,
  listOf,
  type Operation,
  type Place,
  readStep,
} from './operations.js';
import { wireValue } from './wire-value.js';

function toPointer({ keys }: Place, index: number): string {
  const tokens = keys.map((key) => {
    if (typeof key !== 'string' && typeof key !== 'number') {
      throw failure(index, keys, 'a JSON Pointer holds only strings and numbers');
    }
    return `/${`${key}`.replaceAll('~', '~0').replaceAll('/', '~1')}`;
  });
  return tokens.join('');
}

/**
 * The wire form of a patch: JSON Pointers and plain values, ready for `JSON.stringify`. A key that
 * no pointer can hold, or an `undefined` value, is a `PatchError`. O(size of the patch).
 */
export function toJSONPatch(operations: Iterable<Operation>): JSONPatchOperation[] {
  return listOf(operations).map((operation, index) => {
    const { op, path, from, value } = readStep(operation, index);
    if (value === undefined) throw failure(index, path.keys, 'JSON has no undefined');
    return {
      op,
      ...(from && { from: toPointer(from, index) }),
      path: toPointer(path, index),
      ...(value !== MISSING && { value: wireValue(value) }),
    } as JSONPatchOperation;
  });
}
