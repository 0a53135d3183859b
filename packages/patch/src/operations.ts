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

/** An operation as it is sent: with JSON Pointers and plain values. */
export type JSONPatchOperation = OperationAt<string>;

/** An operation that `diff` gives. */
export type Change =
  | { readonly op: 'add' | 'replace'; readonly path: unknown[]; readonly value: unknown }
  | { readonly op: 'remove'; readonly path: unknown[]; readonly value?: undefined };

/** The further operation that `diff` gives with a `key`. */
export interface Move {
  readonly op: 'move';
  readonly from: unknown[];
  readonly path: unknown[];
  readonly value?: undefined;
}

export interface Place {
  readonly keys: readonly unknown[];
  /** A pointer's keys are all text, so they stand for numbers too. */
  readonly isPointer: boolean;
}

/** An operation that is known to be well-formed. */
export interface Step {
  readonly op: Operation['op'];
  readonly path: Place;
  readonly from: Place | undefined;
  /** `MISSING` if the operation takes none. */
  readonly value: unknown;
}

export function failure(index: number, keys: readonly unknown[], problem: string): PatchError {
  return new PatchError(`Operation ${index} failed ${at(keys)}: ${problem}`, index, [...keys]);
}

function readPlace(operation: unknown, name: string, index: number): Place {
  const place = childOf(operation, name);
  try {
    const keys = typeof place === 'string' ? parsePointer(place) : keysOf(place);
    return { keys, isPointer: !Array.isArray(place) };
  } catch (error) {
    if (!(error instanceof PathError || error instanceof TypeError)) throw error;
    const got = describe(place === MISSING ? undefined : place);
    const problem = error instanceof PathError ? error.message : `Expected a pointer, got ${got}`;
    throw new PatchError(`Operation ${index} has a bad "${name}". ${problem}`, index);
  }
}

export function listOf(operations: unknown): unknown[] {
  if (!isObject(operations)) throw wrongType('a list of operations', operations);
  return itemsFrom(operations);
}

export function readStep(operation: unknown, index: number): Step {
  const op = childOf(operation, 'op');
  const path = readPlace(operation, 'path', index);
  if (op === 'remove') return { op, path, from: undefined, value: MISSING };
  if (op === 'move' || op === 'copy') {
    return { op, path, from: readPlace(operation, 'from', index), value: MISSING };
  }
  if (op !== 'add' && op !== 'replace' && op !== 'test') {
    throw failure(index, path.keys, 'expected "op" to be add, remove, replace, move, copy or test');
  }
  const value = childOf(operation, 'value');
  if (value === MISSING) throw failure(index, path.keys, 'expected a "value"');
  return { op, path, from: undefined, value };
}
