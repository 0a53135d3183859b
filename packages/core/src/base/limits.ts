import { LimitError } from './errors.js';

/** The deepest nesting, and the longest path. A cycle is caught as endless nesting. */
export const MAX_DEPTH = 1000;

/** The most items in a list. Sparse arrays and `concat` can claim far more than memory holds. */
export const MAX_LENGTH = 2 ** 25;

/** The most nodes that an operation will output. A shared part counts each time it appears. */
export const MAX_NODES = 10_000_000;

export function tooDeep(path?: readonly unknown[]): LimitError {
  return new LimitError(`Expected at most ${MAX_DEPTH} levels of nesting, and no cycle`, path);
}

export function tooMany(limit: number, unit: string, path?: readonly unknown[]): LimitError {
  return new LimitError(`Expected at most ${limit} ${unit}`, path);
}

export function checkLength(length: number): number {
  if (length > MAX_LENGTH) throw tooMany(MAX_LENGTH, 'items in a list');
  return length;
}
