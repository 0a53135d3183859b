import { expect, test } from 'vitest';
import { deepFreeze } from '../../test/hostile.js';
import { accumulate, concatLists, equals, List, Set as PSet, toJS, unionLists } from '../index.js';

test.each([
  [concatLists, [1, 1], List([1, 2]), [1, 1, 1, 2]],
  [concatLists, List([1]), [2], List([1, 2])],
  [concatLists, 'a', 'b', 'b'],
  [unionLists, [[1], [1]], [[1], [2], [2]], [[1], [1], [2]]],
  [unionLists, [1], PSet([2]), PSet([2])],
  [accumulate, 'a', 'b', 'ab'],
  [accumulate, [1], [1], [1, 1]],
  [accumulate, PSet([1]), new Set([1, 2]), PSet([1, 2])],
  [accumulate, new Set([[1]]), PSet([[1], [2]]), new Set([[1], [2]])],
  [accumulate, 1, 2, 2],
  [accumulate, 'a', [1], [1]],
])('resolver case %#', (resolve, old, incoming, expected) => {
  const result = resolve(deepFreeze(old), deepFreeze(incoming));
  expect(toJS(result)).toEqual(toJS(expected));
  expect(equals(result, expected)).toBe(true);
});
