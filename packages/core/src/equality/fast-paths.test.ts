// A subclass never takes a fast path, so its instances show what the general path gives.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyValue } from '../../test/arbitraries.js';
import { anyDate, anyTime, DATE_KINDS, SubDate } from '../../test/dates.js';
import { compare, equals, hash, hasRank } from '../index.js';
import { timeOf } from './time-of.js';

class SubArray extends Array {}

const answers = (a, b) => [
  compare(a, b),
  compare(b, a),
  equals(a, b),
  equals(b, a),
  hash(a),
  hasRank(a),
];

test('only an ordinary Date has a quick time', () => {
  const quick = Object.keys(DATE_KINDS).filter((kind) => timeOf(DATE_KINDS[kind](1)) !== undefined);
  expect(quick).toEqual(['ordinary']);
});

test('a Date compares and hashes as on the general path', () => {
  const others = fc.oneof(anyTime.map(DATE_KINDS.ordinary), anyDate, anyValue);
  const property = fc.property(anyTime, others, (time, other) => {
    expect(answers(new Date(time), other)).toEqual(answers(new SubDate(time), other));
  });
  fc.assert(property, { numRuns: 1000 });
});

test('an array compares as on the general path', () => {
  const extras = fc.constantFrom({}, { compareTo: () => -1 }, { $$typeof: Symbol('react') });
  const items = fc.array(fc.nat(1), { maxLength: 2 });
  const property = fc.property(items, extras, fc.oneof(items, anyValue), (given, extra, other) => {
    const [quick, general] = [Array, SubArray].map((Class) =>
      Object.assign(Class.from(given), extra),
    );
    expect(compare(quick, other)).toBe(compare(general, other));
  });
  fc.assert(property, { numRuns: 500 });
});

test('primitives go by kind, and then by <', () => {
  const kindOf = (value) =>
    value == null || Number.isNaN(value) ? `${value}` : (typeof value).replace('bigint', 'number');
  const kindIndexOf = (value) =>
    ['boolean', 'number', 'string', 'symbol', 'NaN', 'null', 'undefined'].indexOf(kindOf(value));
  const order = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
  const primitive = fc.constantFrom(
    true,
    false,
    0,
    -0,
    1,
    1n,
    2n,
    '',
    '1',
    Symbol(),
    Number.NaN,
    null,
    undefined,
  );
  const property = fc.property(primitive, primitive, (a, b) => {
    expect(compare(a, b)).toBe(
      order(kindIndexOf(a), kindIndexOf(b)) || (a === b ? 0 : order(a, b)),
    );
  });
  fc.assert(property, { numRuns: 1000 });
});
