import fc from 'fast-check';
import { expect, test } from 'vitest';
import { equals, LimitError, List, Map as PMap, Set as PSet } from '#core';
import { valuesWithRepeats } from '../../../core/test/arbitraries.js';
import { cyclic, deepFreeze, nested, shared, thrownBy } from '../../../core/test/hostile.js';
import { uniq } from '../index.js';

test('agrees with a naive version, down to which of the equal items it keeps', () => {
  fc.assert(
    fc.property(valuesWithRepeats, (items) => {
      const naive = items.filter((a, index) => items.findIndex((b) => equals(a, b)) === index);
      const result = uniq(deepFreeze(items));
      expect(result).toHaveLength(naive.length);
      expect(naive.every((item, index) => Object.is(item, result[index]))).toBe(true);
    }),
    { numRuns: 300 },
  );
});

test('compares by value, and coerces nothing', () => {
  const distinct = () => [1, '1', 1n, [1], { a: 1 }, { a: 2 }, null, undefined, Number.NaN];
  expect(uniq([...distinct(), ...distinct()])).toEqual(distinct());
  expect(uniq([-0, 0])).toEqual([-0]);
});

test('a List gives a List, and any other iterable an array', () => {
  expect(equals(uniq(List([1, 2, 1])), List([1, 2]))).toBe(true);
  expect(uniq(new Set([[1], [1]]))).toEqual([[1]]);
  expect(uniq(PSet([1]))).toEqual([1]);
  expect(uniq(PMap({ a: 1 }))).toEqual([['a', 1]]);
  expect(uniq([1, 1, 2].values())).toEqual([1, 2]);
  expect(uniq('aba')).toEqual(['a', 'b']);
});

test('returns its input if there is nothing to drop', () => {
  for (const items of [[], [1, 2], List(), List([1, 2])]) expect(uniq(items)).toBe(items);
});

test('refuses what is no iterable', () => {
  for (const items of [undefined, null, 1, { length: 0 }]) {
    expect(() => uniq(items)).toThrow(TypeError);
  }
});

test('reads each of 100,000 objects a fixed number of times', () => {
  let reads = 0;
  const counted = {
    enumerable: true,
    get() {
      if (++reads > 400_000) throw new Error('Too much work');
      return 0;
    },
  };
  const items = Array.from({ length: 100_000 }, (_, n) =>
    Object.assign(Object.defineProperty({}, 'counted', counted), { id: n % 50_000 }),
  );
  expect(uniq(items).length).toBe(50_000);
});

test('keeps apart items whose hashes all collide', () => {
  const item = (id) => ({ id, hashCode: () => 0, equals: (other) => other.id === id });
  const ids = [...Array(100).keys()];
  expect(uniq([...ids, ...ids].map(item)).map(({ id }) => id)).toEqual(ids);
});

test('takes 1,000 levels and 2^40 shared nodes, but nothing deeper', () => {
  expect(uniq([nested(1000), nested(1000), shared(), shared()]).length).toBe(2);
  for (const items of [[nested(1001)], [cyclic()], Array(2 ** 32 - 1)]) {
    expect(thrownBy(() => uniq(items))).toBeInstanceOf(LimitError);
  }
});
