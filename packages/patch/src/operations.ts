import {
  at,
  childOf,
  describe,
  isObject,
  itemsFrom,
  keysOf,
  MISSING,
  type Path,
  PathError,
  parsePointer,
  wrongType,
} from '#core';
import { PatchError } from './patch-error.js';

type OperationAt<Place> =
  | { readonly op: 'add' | 'replace' | 'test'; readonly path: Place; readonly value: unknown }
  | { readonly op: 'remove'; readonly path: Place }
  | { readonly op: 'move' | 'copy'; readonly path: Place; readonly from: Place };

/** An operation of RFC 6902. Its paths are JSON Pointers or arrays of keys. */
export type Operation = OperationAt<string | readonly unknown[] | Path>;

/** An operation in standard JSON Patch form, with JSON Pointers and plain values. */
export type JSONPatchOperation = OperationAt<string>;

/** An operation that `diff` returns. */
export type Change =
  | { readonly op: 'add' | 'replace'; readonly path: unknown[]; readonly value: unknown }
  | { readonly op: 'remove'; readonly path: unknown[]; readonly value?: undefined };

/** A list item's change of position. `diff` returns these only with the option `key`. */
export interface Move {
  readonly op: 'move';
  readonly from: unknown[];
  readonly path: unknown[];
  readonly value?: undefined;
}

export interface ParsedPath {
  readonly keys: readonly unknown[];
  /** A JSON Pointer's keys are all strings, so `"1"` may also mean the number 1. */
  readonly isPointer: boolean;
}

/** An operation that is known to be well-formed. */
export interface ParsedOperation {
  readonly op: Operation['op'];
  readonly path: ParsedPath;
  readonly from: ParsedPath | undefined;
  /** `MISSING` if the operation takes none. */
  readonly value: unknown;
}

export function operationError(
  index: number,
  keys: readonly unknown[],
  problem: string,
): PatchError {
  return new PatchError(`Operation ${index} failed ${at(keys)}: ${problem}`, index, [...keys]);
}

function parsePathField(operation: unknown, name: string, index: number): ParsedPath {
  const path = childOf(operation, name);
  try {
    const keys = typeof path === 'string' ? parsePointer(path) : keysOf(path);
    return { keys, isPointer: !Array.isArray(path) };
  } catch (error) {
    if (!(error instanceof PathError || error instanceof TypeError)) throw error;
    const got = describe(path === MISSING ? undefined : path);
    const problem = error instanceof PathError ? error.message : `Expected a pointer, got ${got}`;
    throw new PatchError(`Operation ${index} has a bad "${name}". ${problem}`, index);
  }
}

export function operationsFrom(operations: unknown): unknown[] {
  if (!isObject(operations)) throw wrongType('a list of operations', operations);
  return itemsFrom(operations);
}

export function parseOperation(operation: unknown, index: number): ParsedOperation {
  const op = childOf(operation, 'op');
  const path = parsePathField(operation, 'path', index);
  if (op === 'remove') return { op, path, from: undefined, value: MISSING };
  if (op === 'move' || op === 'copy') {
    return { op, path, from: parsePathField(operation, 'from', index), value: MISSING };
  }
  if (op !== 'add' && op !== 'replace' && op !== 'test') {
    throw operationError(
      index,
      path.keys,
      'expected "op" to be add, remove, replace, move, copy or test',
    );
  }
  const value = childOf(operation, 'value');
  if (value === MISSING) throw operationError(index, path.keys, 'expected a "value"');
  return { op, path, from: undefined, value };
}
