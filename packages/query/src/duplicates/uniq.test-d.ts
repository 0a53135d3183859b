import { expectTypeOf, test } from 'vitest';
import { List, Map, Set } from '#core';
import { uniq } from './uniq.js';

test('a List gives a List, and anything else an array', () => {
  expectTypeOf(uniq(List([1]))).toEqualTypeOf<List<number>>();
  expectTypeOf(uniq([1, 'a'])).toEqualTypeOf<(number | string)[]>();
  expectTypeOf(uniq(Set(['a']))).toEqualTypeOf<string[]>();
  expectTypeOf(uniq(Map([['a', 1]]))).toEqualTypeOf<[string, number][]>();
  expectTypeOf(uniq(JSON.parse(''))).toEqualTypeOf<unknown[]>();
  // @ts-expect-error No iterable.
  uniq({ a: 1 });
});

test('generic code', () => {
  <T>(items: readonly T[]): T[] => uniq(items);
  <T>(items: List<T>): List<T> => uniq(items);
  // @ts-expect-error A List gives no array.
  <T>(items: List<T>): T[] => uniq(items);
});
