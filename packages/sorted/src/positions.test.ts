import { expect, test } from 'vitest';
import { SortedMap, SortedSet } from './index.js';

const set = SortedSet([30, 10, 20]);
const map = SortedMap({ f: 3, b: 1, d: 2 });

test.each([
  [5, undefined, 10],
  [10, 10, 10],
  [15, 10, 20],
  [30, 30, 30],
  [35, 30, undefined],
])('%d has the floor %s and the ceiling %s', (value, floor, ceiling) => {
  expect([set.floor(value), set.ceiling(value)]).toEqual([floor, ceiling]);
});

test("a map's floor and ceiling are entries", () => {
  expect(map.floor('c')).toEqual(['b', 1]);
  expect(map.ceiling('c')).toEqual(['d', 2]);
});

test('first and last give the values at the ends, or notSet', () => {
  expect([set.first(), set.last(), map.first(), map.last()]).toEqual([10, 30, 1, 3]);
  expect([SortedSet().first('none'), SortedMap().last('none')]).toEqual(['none', 'none']);
});
