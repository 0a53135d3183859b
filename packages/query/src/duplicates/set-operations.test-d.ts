import { expectTypeOf, test } from 'vitest';
import { List, Set } from '#core';
import { difference, intersection, union } from '../index.js';

interface Row {
  id: number;
  team: 'a' | 'b';
  boss?: { name: string };
}
declare const rows: readonly Row[];
declare const list: List<Row>;

test('set operations take the kind of their first argument', () => {
  expectTypeOf(union([1], List(['a']))).toEqualTypeOf<(number | string)[]>();
  expectTypeOf(union(list, rows)).toEqualTypeOf<List<Row>>();
  expectTypeOf(intersection(list, rows)).toEqualTypeOf<List<Row>>();
  expectTypeOf(difference(Set([1]), [2])).toEqualTypeOf<number[]>();
  // @ts-expect-error No iterable.
  union([1], 2);
});
