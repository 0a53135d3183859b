import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { equals, List } from '#core';
import { valuesWithRepeats } from '../../../core/test/arbitraries.js';
import { deepFreeze } from '../../../core/test/hostile.js';
import { distinct, has } from '../../test/rows.js';
import { difference, intersection, union } from '../index.js';

describe('union, intersection and difference', () => {
  test.each([
    ['union', union, (a, b) => [...a, ...b]],
    ['intersection', intersection, (a, b) => a.filter((item) => has(b, item))],
    ['difference', difference, (a, b) => a.filter((item) => !has(b, item))],
  ])('%s agrees with a naive version', (_, operation, naive) => {
    fc.assert(
      fc.property(valuesWithRepeats, fc.nat(8), (items, cut) => {
        const [a, b] = deepFreeze([items.slice(0, cut), items.slice(cut)]);
        const expected = distinct(naive(a, b));
        const result = operation(a, b.values());
        expect(result).toHaveLength(expected.length);
        expect(expected.every((item, index) => Object.is(item, result[index]))).toBe(true);
        expect(equals(operation(List(a), b), List(expected))).toBe(true);
      }),
    );
  });

  test('return the first input only if it is unchanged', () => {
    for (const a of [[1, 2], List([1, 2])]) {
      for (const same of [union(a, [2]), intersection(a, [2, 1]), difference(a, [3])]) {
        expect(same).toBe(a);
      }
    }
    expect(union([1, 1], [2])).toEqual([1, 2]);
  });

  test('refuse a missing sequence', () => {
    for (const operation of [union, intersection, difference]) {
      expect(() => operation([1])).toThrow(TypeError);
    }
  });
});
