import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fromJS, LimitError, List, mergeDeepWith } from '#core';
import {
  chunk,
  collated,
  desc,
  duplicates,
  maxBy,
  mergeListsBy,
  minBy,
  sortBy,
  sumBy,
  uniqLastBy,
} from './index.js';

const itself = (value) => value;

test('minBy and maxBy go by compare, and pass over what has no rank', () => {
  const rows = [{}, { n: Number.NaN }, { n: 2, first: true }, { n: null }, { n: -1 }, { n: 2 }];
  expect([minBy(rows, 'n'), maxBy(rows, 'n')]).toEqual([rows[4], rows[2]]);
  expect(
    maxBy(
      [
        [1, 'b'],
        [1, 'c'],
        [0, 'z'],
      ],
      itself,
    ),
  ).toEqual([1, 'c']);
  expect(minBy([{}], 'n')).toBeUndefined();
});

describe('sumBy', () => {
  test.each([
    [[], 0],
    [Array(10).fill(0.1), 1],
    [[1e100, 1, -1e100, null, undefined, Number.NaN], 1],
    [[1e308, 1e308, -1e308], 1e308],
    [[1e308, 1e308], Infinity],
    [[1e308, 5e-324, -1e308], 5e-324],
    [[2 ** 53, 1, 2 ** -200], 2 ** 53 + 2],
    [[-Infinity, 1], -Infinity],
    [[Infinity, -Infinity], Number.NaN],
  ])('of %j is %d', (numbers, sum) => {
    expect(sumBy(numbers, itself)).toBe(sum);
  });

  test('is exact: what is added and taken away again leaves no trace', () => {
    const number = fc.double({ noNaN: true, noDefaultInfinity: true });
    const property = fc.property(fc.array(number), number, number, (noise, a, b) => {
      const numbers = [a, ...noise, b, ...noise.map((n) => -n)];
      expect(sumBy(numbers, itself)).toBe(a + b + 0);
    });
    fc.assert(property, { numRuns: 500 });
  });

  test('refuses text, and says where', () => {
    expect(() => sumBy([{ n: 1 }, { n: '2' }], 'n')).toThrow(/at \[1\], got string/);
  });
});

test('chunk', () => {
  expect(chunk([1, 2, 3], 2.5)).toEqual([[1, 2], [3]]);
  expect([chunk([], 2), chunk([1, 2], Infinity), chunk([1, 2])]).toEqual([
    [],
    [[1, 2]],
    [[1], [2]],
  ]);
  expect(chunk(List([1, 2, 3]), 2).equals(fromJS([[1, 2], [3]]))).toBe(true);
  expect(() => chunk([1], 0)).toThrow(RangeError);
});

test('duplicates and uniqLastBy find the groups that uniqBy does', () => {
  const rows = [{ id: 1, n: 0 }, { id: [2] }, {}, { id: [2], n: 1 }, { id: 1 }, {}, { id: 3 }];
  expect(duplicates(rows, 'id')).toEqual([
    [rows[0], rows[4]],
    [rows[1], rows[3]],
  ]);
  expect(duplicates(rows)).toEqual([[{}, {}]]);
  expect(uniqLastBy(rows, 'id')).toEqual(rows.slice(2));
  expect(uniqLastBy(rows, 'id', 'n')).toBe(rows);
});

test('collated sorts text as people do', () => {
  const names = ['item10', 'Zoe', null, 'Åsa', 'item2', 'ada'];
  expect(sortBy(names, collated(itself, 'en'))).toEqual([
    'ada',
    'Åsa',
    'item2',
    'item10',
    'Zoe',
    null,
  ]);
  expect(sortBy(names, desc(collated([], new Intl.Collator('sv')))).slice(0, 3)).toEqual([
    null,
    'Åsa',
    'Zoe',
  ]);
  const many = Array.from({ length: 100 }, (_, n) => `n${n}`);
  expect(sortBy(many.toReversed(), collated(itself))).toEqual(many);
});

describe('mergeListsBy', () => {
  const old = { rows: [{ id: 1, tags: ['a'], parts: [{ id: 7, n: 1 }] }, { id: 2 }, 'note'] };
  const incoming = {
    rows: [{ id: 3 }, 'note', { id: 1, tags: ['b'], parts: [{ id: 7, m: 2 }] }, { id: 3, n: 1 }],
  };
  const merged = {
    rows: [
      { id: 1, tags: ['b'], parts: [{ id: 7, n: 1, m: 2 }] },
      { id: 2 },
      'note',
      { id: 3, n: 1 },
    ],
  };
  const byId = mergeListsBy('id');

  test('merges items at every depth, on plain and persistent data', () => {
    expect(mergeDeepWith(byId, old, incoming)).toEqual(merged);
    expect(fromJS(old).mergeDeepWith(byId, incoming).equals(fromJS(merged))).toBe(true);
  });

  test('gives the target back where nothing is new', () => {
    expect(mergeDeepWith(byId, merged, incoming)).toBe(merged);
    expect(mergeDeepWith(byId, old, { rows: [] })).toBe(old);
  });

  test('refuses a cycle', () => {
    const cyclic = () => {
      const rows = [];
      rows.push({ id: 1, rows });
      return { rows };
    };
    expect(() => mergeDeepWith(byId, cyclic(), cyclic())).toThrow(LimitError);
  });
});
