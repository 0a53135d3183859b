import { expect, test } from 'vitest';
import { fromJS, List } from '#core';
import { chunk } from '../index.js';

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
