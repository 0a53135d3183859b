import { containerOf, currentOf } from '#core';

/**
 * Whether `value` is `null`, `undefined`, text of white space alone, or an empty container. `0` and
 * `false` are not blank, nor is a container of blanks: it does not look inside.
 */
export function isBlank(value: unknown): boolean {
  if (typeof value === 'string') return !value.trim();
  // To count an object's keys would take far longer than to meet the first.
  const now = currentOf(value);
  return now == null || !!containerOf(now)?.walk(now, () => false);
}
