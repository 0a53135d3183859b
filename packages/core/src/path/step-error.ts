import { at, describe, formatStep } from '../base/describe.js';
import { PathError } from '../base/errors.js';

/** The error for a step that could not be taken from `node`. Its path ends with that step. */
export function stepError(keys: readonly unknown[], depth: number, problem: string): PathError {
  const step = formatStep(keys[depth], true).slice(0, 100);
  const message = `Cannot reach ${step} ${at(keys.slice(0, depth))}: ${problem}`;
  return new PathError(message, keys.slice(0, depth + 1));
}

export function notAContainer(node: unknown): string {
  return `expected a container, got ${describe(node)}`;
}
