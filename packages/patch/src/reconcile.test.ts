import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { equals, fromJS, getIn, LimitError, List, Map as PMap, Set as PSet, Record } from '#core';
import { anyValue, equalPair, json } from '../../core/test/arbitraries.js';
import { deepFreeze, HOLDERS, nested, shared } from '../../core/test/hostile.js';
import { reconcile } from './index.js';

test('the result equals the next value', () => {
  const law = (a, b) => equals(reconcile(deepFreeze(a), deepFreeze(b)), b);
  fc.assert(fc.property(anyValue, anyValue, law), { numRuns: 2000 });
  fc.assert(
    fc.property(equalPair, ([a, b]) => law(a, b)),
    { numRuns: 500 },
  );
});

test('it is the previous value where the two are equal and in one order', () => {
  const law = (value) =>
    [(data) => data, fromJS].every((from) => {
      const previous = from(value);
      return reconcile(previous, from(structuredClone(value))) === previous;
    });
  fc.assert(fc.property(json, law), { numRuns: 500 });
  const make = () => [new Map([[[1], new Set([[2]])]]), PMap([[[1], PSet([[2]])]]), new Date(1)];
  const previous = make();
  expect(reconcile(previous, make())).toBe(previous);
});

describe.each([
  ['plain data', (value) => value],
  ['its fromJS', fromJS],
])('a refetch of %s', (_, from) => {
  const row = (id, title = 'same') => ({ id, title, author: { name: `author ${id}` } });

  test('reuses the rows that moved, and the equal parts of one that changed', () => {
    const previous = from({ rows: [row(1), row(2), row(3), row(4)], meta: { page: 1 } });
    const next = from({ rows: [row(0), row(4), row(1), row(2, 'new')], meta: { page: 1 } });
    const result = reconcile(previous, next);
    expect(equals(result, next)).toBe(true);
    for (const [here, there] of [
      ['meta', 'meta'],
      ['rows[1]', 'rows[3]'],
      ['rows[2]', 'rows[0]'],
      ['rows[3].author', 'rows[1].author'],
    ]) {
      expect(getIn(result, here)).toBe(getIn(previous, there));
    }
  });

  test('is the next value if nothing can be reused', () => {
    const next = from({ rows: [row(2)] });
    expect(reconcile(from({ rows: [row(1)] }), next)).toBe(next);
  });
});

test.each([PMap, (entries) => new Map(entries), PSet, (entries) => new Set(entries)])(
  "it keeps the next value's order, case %#",
  (make) => {
    const [a, b] = [
      ['a', [1]],
      ['b', [2]],
    ];
    const result = reconcile(make([a, b]), make(structuredClone([b, a])));
    expect([...result]).toEqual([b, a]);
    expect([...result][0][1]).toBe(b[1]);
  },
);

test("an object's key order does not count", () => {
  const previous = { a: 1, b: [2] };
  expect(reconcile(previous, { b: [2], a: 1 })).toBe(previous);
});

test('equal children are reused across kinds and types', () => {
  const child = [1];
  const Box = Record({ child: null });
  expect(reconcile([child], List([[1]])).get(0)).toBe(child);
  expect(reconcile({ child }, Box({ child: [1] })).child).toBe(child);
});

test('equal members of a native Set both stay', () => {
  expect(reconcile(new Set([[7]]), new Set([[7], [7]])).size).toBe(2);
});

test.each(Object.entries(HOLDERS))('limits, on %s', (_, hold) => {
  const [deep, wide] = [nested(1000, hold), shared(hold)];
  expect(reconcile(deep, nested(1000, hold))).toBe(deep);
  expect(equals(reconcile(deep, nested(1000, hold, 1)), nested(1000, hold, 1))).toBe(true);
  expect(() => reconcile(nested(1001, hold), nested(1001, hold))).toThrow(LimitError);
  expect(reconcile(wide, shared(hold))).toBe(wide);
  expect(equals(reconcile(wide, shared(hold, 1)), shared(hold, 1))).toBe(true);
});

test('a large old item is not read again for each new one', () => {
  let reads = 0;
  const large = Object.defineProperty({}, 'counted', { enumerable: true, get: () => ++reads });
  const previous = [{}, large];
  const result = reconcile(
    previous,
    Array.from({ length: 1000 }, () => ({})),
  );
  expect(result.every((item) => item === previous[0])).toBe(true);
  expect(reads).toBeLessThan(20);
});
