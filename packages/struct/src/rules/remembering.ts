import { isObject } from '#core';
import type { Check } from './rule.js';
import type { Run } from './run.js';

/**
 * Wraps `check` so that it works on each large container once in a run. Otherwise a shared part of
 * the input, or a union of recursive structs, could take exponential time.
 *
 * Checks with the same `cacheKey` share their results. If `fasterCheck` returns a check, that one
 * runs in place of `check`. It is an argument because another wrapper would cost a stack frame.
 */
export function remembering(
  check: Check,
  cacheKey: object = check,
  fasterCheck?: (run: Run, depth: number) => Check | undefined,
): Check {
  return (value, run, depth, previous) => {
    const chosen = fasterCheck?.(run, depth) ?? check;
    if (!isObject(value)) return chosen(value, run, depth);
    const known = run.recall(value, cacheKey);
    if (known) return run.replay(known, depth);
    const start = run.enter(depth, 0);
    const before = run.issues.length;
    const result = chosen(value, run, depth, previous);
    return run.remember(start, before, depth, value, cacheKey, result);
  };
}
