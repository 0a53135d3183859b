import { containerOf, currentOf } from '#core';

/**
 * Whether `value` is `null`, `undefined`, text of white space alone, or an empty container. `0` and
 * `false` are not blank, nor is a container of blanks: it does not look inside.
 */
export function isBlank(value: unknown): boolean {
  if (typeof value === 'string') return !value.trim();
  // The walk stops at the first child, which is much faster than counting an object's keys.
  const now = currentOf(value);
  return now == null || !!containerOf(now)?.walk(now, () => false);
}
