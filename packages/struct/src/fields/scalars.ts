import { isObject, tagOf, wrongType } from '#core';
import { field } from '../rule.js';
import type { Field, SimpleField } from '../types.js';
import { readISODate } from './iso-date.js';

/** Any string. */
export const string: SimpleField<string> = /* @__PURE__ */ field({
  kind: 'string',
  expected: 'string',
  check: (value, run, depth) =>
    typeof value === 'string' ? value : run.mismatch(depth, 'string', value),
});

/** A finite number. */
export const number: SimpleField<number> = /* @__PURE__ */ field({
  kind: 'number',
  expected: 'number',
  check: (value, run, depth) =>
    Number.isFinite(value)
      ? value
      : run.mismatch(depth, typeof value === 'number' ? 'a finite number' : 'number', value),
});

/** An integer that a number holds exactly. */
export const integer: SimpleField<number> = /* @__PURE__ */ field({
  kind: 'integer',
  expected: 'integer',
  check: (value, run, depth) =>
    Number.isSafeInteger(value)
      ? value
      : run.mismatch(depth, Number.isInteger(value) ? 'a safe integer' : 'integer', value),
});

/** `true` or `false`. */
export const boolean: SimpleField<boolean> = /* @__PURE__ */ field({
  kind: 'boolean',
  expected: 'boolean',
  check: (value, run, depth) =>
    typeof value === 'boolean' ? value : run.mismatch(depth, 'boolean', value),
});

/** A valid Date. It reads ISO 8601 text too, as UTC unless that names a zone. */
export const date: SimpleField<Date, Date | string> = /* @__PURE__ */ field({
  kind: 'date',
  expected: 'date',
  check(value, run, depth) {
    if (typeof value === 'string') {
      return readISODate(value) ?? run.fail(depth, 'expected an ISO 8601 date, got another string');
    }
    if (tagOf(value) !== 'Date') return run.mismatch(depth, 'date', value);
    return Number.isNaN(Number(value))
      ? run.fail(depth, 'expected date, got an invalid Date')
      : value;
  },
});

/** Any value or none, stored as it is. */
export const unknown: Field<{ output: unknown; input: unknown; optional: true }> =
  /* @__PURE__ */ field({ kind: 'unknown', expected: 'anything', check: (value) => value });

type Literal = string | number | bigint | boolean | null;

/** One of these values. */
export function oneOf<const Literals extends readonly Literal[]>(
  ...literals: Literals
): SimpleField<Literals[number]> {
  const stray = literals.find((literal) => isObject(literal));
  if (stray || literals.length === 0) throw wrongType('one or more literals', stray);
  const allowed = new Set<unknown>(literals);
  const expected = literals
    .map((literal) => (typeof literal === 'string' ? JSON.stringify(literal) : String(literal)))
    .join(' or ');
  return field({
    kind: 'oneOf',
    expected,
    literals,
    check: (value, run, depth) =>
      allowed.has(value) ? value : run.mismatch(depth, expected, value),
  });
}
