import { containerOf, convert, isKeyed, itemsFrom, MISSING, toProperties } from '#core';
import {
  failure,
  type JSONPatchOperation,
  type Operation,
  type Place,
  readStep,
} from './operations.js';

function toPointer({ keys }: Place, index: number): string {
  const tokens = keys.map((key) => {
    if (typeof key !== 'string' && typeof key !== 'number') {
      throw failure(index, keys, 'a JSON Pointer holds only strings and numbers');
    }
    return `/${`${key}`.replaceAll('~', '~0').replaceAll('/', '~1')}`;
  });
  return tokens.join('');
}

/** Unlike `toJS`, this opens native Maps and Sets too, which JSON would show as `{}`. */
function toPlain(value: unknown): unknown {
  return convert(value, containerOf, (container, _, keys, values, __, where) =>
    isKeyed(container) ? toProperties(keys, values, where) : values,
  );
}

/**
 * The wire form of a patch: JSON Pointers and plain values, ready for `JSON.stringify`. A key that
 * no pointer can hold, or an `undefined` value, is a `PatchError`. O(size of the patch).
 */
export function toJSONPatch(operations: Iterable<Operation>): JSONPatchOperation[] {
  return itemsFrom(operations).map((operation, index) => {
    const { op, path, from, value } = readStep(operation, index);
    if (value === undefined) throw failure(index, path.keys, 'JSON has no undefined');
    return {
      op,
      ...(from && { from: toPointer(from, index) }),
      path: toPointer(path, index),
      ...(value !== MISSING && { value: toPlain(value) }),
    } as JSONPatchOperation;
  });
}
