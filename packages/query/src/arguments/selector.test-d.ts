import { expectTypeOf, test } from 'vitest';
import { List } from '#core';
import {
  countBy,
  desc,
  difference,
  groupBy,
  indexBy,
  partition,
  pluck,
  sortBy,
  union,
  uniqBy,
  uniqLastBy,
} from '../index.js';

interface Row {
  id: number;
  name: string;
  team: 'a' | 'b';
  boss?: { name: string };
}
declare const rows: readonly Row[];
declare const list: List<Row>;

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

test('selectors may be spread from an array, but not left out', () => {
  const columns: (keyof Row)[] = ['id'];
  expectTypeOf(uniqBy(rows, ...columns)).toEqualTypeOf<Row[]>();
  expectTypeOf(uniqLastBy(List(rows), ...columns)).toEqualTypeOf<List<Row>>();
  groupBy(rows, ...columns);
  // @ts-expect-error: no selector
  uniqBy(rows);
});

test('code that is generic in its items may pass a path', () => {
  const rows: Row[] = [];
  function helper<T extends Row>(items: T[]): [T[], T[], number[]] {
    // @ts-expect-error: no such path
    uniqBy(items, 'di');
    return [uniqBy(items, 'id'), sortBy(items, desc('name')), pluck(items, 'id')];
  }
  expectTypeOf(helper(rows)[0]).toEqualTypeOf<Row[]>();
});
