import { isObject, tagOf, wrongType } from '#core';
import type { Run } from '../rules/run.js';
import type { StandardField } from '../types.js';
import { field } from './field.js';
import { readISODate } from './iso-date.js';
import { failOneOf, spelledLiterals } from './literals.js';

/** Any string. */
export const string: StandardField<{ output: string; input: string; optional: false }> =
  /* @__PURE__ */ field({
    kind: 'string',
    expected: 'string',
    accepts: (value) => typeof value === 'string',
    check: (value, run, depth) =>
      typeof value === 'string' ? value : run.mismatch(depth, 'string', value),
  });

/**
 * `parseJSON` reads an integer outside the safe range as a bigint. This returns the number that
 * prints as the same digits, if there is one.
 */
function numberBehind(value: unknown): number | undefined {
  if (typeof value !== 'bigint') return undefined;
  const number = Number(value);
  return Math.abs(number) < 1e21 && !Number.isSafeInteger(number) && `${number}` === `${value}`
    ? number
    : undefined;
}

function takenFromBigint(number: number, run: Run): number {
  run.noteBigintTaken();
  return number;
}

/** A finite number. It also accepts the bigint that `parseJSON` makes of a large number. */
export const number: StandardField<{ output: number; input: number; optional: false }> =
  /* @__PURE__ */ field({
    kind: 'number',
    expected: 'number',
    accepts: (value) => Number.isFinite(value),
    check(value, run, depth) {
      if (Number.isFinite(value)) return value;
      const large = numberBehind(value);
      if (large !== undefined) return takenFromBigint(large, run);
      return run.mismatch(depth, typeof value === 'number' ? 'a finite number' : 'number', value);
    },
  });

/** An integer that a number holds exactly. */
export const integer: StandardField<{ output: number; input: number; optional: false }> =
  /* @__PURE__ */ field({
    kind: 'integer',
    expected: 'integer',
    accepts: (value) => Number.isSafeInteger(value),
    check: (value, run, depth) =>
      Number.isSafeInteger(value)
        ? value
        : run.mismatch(depth, Number.isInteger(value) ? 'a safe integer' : 'integer', value),
  });

/** A bigint. It also accepts a safe integer, or a string of decimal digits, as JSON would hold it. */
export const bigint: StandardField<{
  output: bigint;
  input: bigint | number | string;
  optional: false;
}> = /* @__PURE__ */ field({
  kind: 'bigint',
  expected: 'bigint',
  check(value, run, depth) {
    if (typeof value === 'bigint' || Number.isSafeInteger(value)) return BigInt(value as number);
    if (typeof value === 'string') {
      return /^-?\d+$/.test(value)
        ? BigInt(value)
        : run.fail(depth, 'expected decimal digits, got another string');
    }
    return run.mismatch(depth, typeof value === 'number' ? 'a safe integer' : 'bigint', value);
  },
});

/** `true` or `false`. */
export const boolean: StandardField<{ output: boolean; input: boolean; optional: false }> =
  /* @__PURE__ */ field({
    kind: 'boolean',
    expected: 'boolean',
    accepts: (value) => typeof value === 'boolean',
    check: (value, run, depth) =>
      typeof value === 'boolean' ? value : run.mismatch(depth, 'boolean', value),
  });

/**
 * A valid Date. It also accepts an ISO 8601 string, which is read as UTC unless it has a time zone.
 */
export const date: StandardField<{ output: Date; input: Date | string; optional: false }> =
  /* @__PURE__ */ field({
    kind: 'date',
    expected: 'date',
    check(value, run, depth) {
      if (typeof value === 'string') {
        return (
          readISODate(value) ?? run.fail(depth, 'expected an ISO 8601 date, got another string')
        );
      }
      if (tagOf(value) !== 'Date') return run.mismatch(depth, 'date', value);
      return Number.isNaN(Number(value))
        ? run.fail(depth, 'expected date, got an invalid Date')
        : value;
    },
  });

/** Any value or none, stored as it is. */
export const unknown: StandardField<{ output: unknown; input: unknown; optional: true }> =
  /* @__PURE__ */ field({
    kind: 'unknown',
    expected: 'anything',
    accepts: () => true,
    check: (value) => value,
  });

type Literal = string | number | bigint | boolean | null;

/** One of these values. */
export function oneOf<const Literals extends readonly Literal[]>(
  ...literals: Literals
): StandardField<{ output: Literals[number]; input: Literals[number]; optional: false }> {
  const stray = literals.find((literal) => isObject(literal));
  if (stray || literals.length === 0) throw wrongType('one or more literals', stray);
  const allowed = new Set<unknown>(literals);
  return field({
    kind: 'oneOf',
    expected: spelledLiterals(literals),
    literals,
    accepts: (value) => allowed.has(value),
    check(value, run, depth) {
      if (allowed.has(value)) return value;
      const large = numberBehind(value);
      if (large !== undefined && allowed.has(large)) return takenFromBigint(large, run);
      return failOneOf(literals, value, run, depth);
    },
  });
}

/** One of the values of a TypeScript enum, or of an object of constants. */
function enumOf<const Enum extends { readonly [name: string]: string | number }>(
  values: Enum,
): StandardField<{ output: Enum[keyof Enum]; input: Enum[keyof Enum]; optional: false }> {
  if (!isObject(values) || Array.isArray(values)) throw wrongType('an enum', values);
  // A numeric member also has an entry from its number to its name.
  const isReverse = ([name, value]: [string, string | number]): boolean =>
    typeof values[value] === 'number' && `${values[value]}` === name && typeof value === 'string';
  const members = Object.entries(values).filter((entry) => !isReverse(entry));
  return oneOf(...new Set(members.map(([, value]) => value as Enum[keyof Enum])));
}

export { enumOf as enum };
