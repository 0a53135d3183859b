import { expectTypeOf, test } from 'vitest';
import { List, type Map, path, Set } from '#core';
import {
  countBy,
  desc,
  difference,
  groupBy,
  indexBy,
  intersection,
  partition,
  pluck,
  sortBy,
  union,
  uniqBy,
  wrap,
} from './index.js';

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

test('groups are keyed by what each selector picks', () => {
  expectTypeOf(groupBy(rows, 'team')).toEqualTypeOf<Map<'a' | 'b', Row[]>>();
  expectTypeOf(groupBy(list, ['boss', 'name'], (row) => row.id > 1)).toEqualTypeOf<
    Map<string | undefined, Map<boolean, List<Row>>>
  >();
  expectTypeOf(countBy(list, path('boss.name'))).toEqualTypeOf<Map<string | undefined, number>>();
  expectTypeOf(indexBy(rows, 'boss.name')).toEqualTypeOf<Map<string, Row>>();
  expectTypeOf(indexBy(list, (row) => row.id)).toEqualTypeOf<Map<number, Row>>();
  // @ts-expect-error No selector.
  groupBy(rows);
  // @ts-expect-error One selector only.
  countBy(rows, 'id', 'team');
  // @ts-expect-error A typo.
  indexBy(rows, (row) => row.di);
});

test('pluck and partition', () => {
  expectTypeOf(pluck(rows, 'boss.name')).toEqualTypeOf<(string | undefined)[]>();
  expectTypeOf(pluck(list, (row) => row.id)).toEqualTypeOf<List<number>>();
  expectTypeOf(pluck([] as unknown[], 'a')).toEqualTypeOf<unknown[]>();
  expectTypeOf(partition(list, 'boss')[1]).toEqualTypeOf<List<Row>>();
  const [texts, numbers] = partition([1, 'a'], (item) => typeof item === 'string');
  expectTypeOf(texts).toEqualTypeOf<string[]>();
  expectTypeOf(numbers).toEqualTypeOf<number[]>();
  // @ts-expect-error A number is no selector.
  pluck(rows, 0);
});

test('desc knows the item, and is for sortBy alone', () => {
  expectTypeOf(
    sortBy(
      list,
      desc((row) => row.id),
      'team',
      desc('id'),
    ),
  ).toEqualTypeOf<List<Row>>();
  sortBy(
    rows,
    // @ts-expect-error A typo.
    desc((row) => row.di),
  );
  // @ts-expect-error No order to reverse.
  groupBy(rows, desc('id'));
});

test('wrap', () => {
  expectTypeOf(wrap('a' as string | string[] | undefined)).toEqualTypeOf<string[]>();
  expectTypeOf(wrap(true as boolean | null)).toEqualTypeOf<boolean[]>();
  expectTypeOf(wrap(list)).toEqualTypeOf<List<Row>>();
  expectTypeOf(wrap(rows)).toEqualTypeOf<readonly Row[]>();
  expectTypeOf(wrap(Set([1]))).toEqualTypeOf<number[]>();
  expectTypeOf(wrap(new globalThis.Set([1]))).toEqualTypeOf<number[]>();
  expectTypeOf(wrap(countBy(rows, 'id'))).toEqualTypeOf<Map<number, number>[]>();
  expectTypeOf(wrap(1 as unknown)).toEqualTypeOf<unknown[] | List<unknown>>();
});

test('generic code', () => {
  <T extends Row>(items: T[]): T[] =>
    sortBy(
      items,
      desc((item) => item.id),
    );
  <T>(a: List<T>, b: T[]): List<T> => difference(union(a, b), b);
  <T extends Row>(items: T[]): T[][] => partition(items, (item) => item.id > 1);
});

test('a mistyped path is a compile error, unless the items may hold anything', () => {
  const people = [{ name: 'A', home: { city: 'B' } }];
  // @ts-expect-error
  uniqBy(people, 'name', 'home.cty');
  // @ts-expect-error
  groupBy(people, (person) => person.name, ['hom']);
  // @ts-expect-error
  sortBy(people, 'name', desc('nmae'));
  // @ts-expect-error
  countBy(people, 'nmae');
  // @ts-expect-error
  indexBy(people, 'nmae');
  // @ts-expect-error
  partition(people, 'nmae');
  // @ts-expect-error
  pluck(people, 'nmae');
  uniqBy(people, 'home.city', (person) => person.name, String(1));
  sortBy(
    people,
    desc((person) => person.name),
    desc('home.city'),
    ...([] as string[]),
  );
  uniqBy([] as unknown[], 'any.thing');
});
