import { expectTypeOf, test } from 'vitest';
import { List, Map, type Set } from '#core';
import {
  chunk,
  collated,
  desc,
  duplicates,
  groupBy,
  maxBy,
  pluck,
  sortBy,
  uniqBy,
  uniqLastBy,
} from './index.js';

interface Row {
  id: number;
  name: string;
}
const rows: Row[] = [];

test('selectors may be spread from an array, but not left out', () => {
  const columns: (keyof Row)[] = ['id'];
  expectTypeOf(uniqBy(rows, ...columns)).toEqualTypeOf<Row[]>();
  expectTypeOf(uniqLastBy(List(rows), ...columns)).toEqualTypeOf<List<Row>>();
  groupBy(rows, ...columns);
  // @ts-expect-error: no selector
  uniqBy(rows);
});

test('code that is generic in its items may pass a path', () => {
  function helper<T extends Row>(items: T[]): [T[], T[], number[]] {
    // @ts-expect-error: no such path
    uniqBy(items, 'di');
    return [uniqBy(items, 'id'), sortBy(items, desc('name')), pluck(items, 'id')];
  }
  expectTypeOf(helper(rows)[0]).toEqualTypeOf<Row[]>();
});

test('collated learns the type of the items, and checks a path', () => {
  sortBy(rows, collated('name'), desc(collated('name', 'sv')));
  sortBy(
    rows,
    collated((row) => row.name),
    desc(collated((row) => row.name)),
  );
  // @ts-expect-error: no such path
  sortBy(rows, desc(collated('nmae')));
});

test('results', () => {
  expectTypeOf(maxBy(rows, (row) => row.id)).toEqualTypeOf<Row | undefined>();
  expectTypeOf(chunk(List(rows), 2)).toEqualTypeOf<List<List<Row>>>();
  expectTypeOf(duplicates(rows, 'id')).toEqualTypeOf<Row[][]>();
  expectTypeOf(List([List([List([1])])]).flatten()).toEqualTypeOf<List<number>>();
  expectTypeOf(List([List([List([1])])]).flatten(1)).toEqualTypeOf<List<List<number>>>();
  expectTypeOf(List([1]).zip(['a'], List([true]))).toEqualTypeOf<List<[number, string, boolean]>>();
  expectTypeOf(Map({ a: 1 }).take(0)).toEqualTypeOf<Map<'a', number>>();
  expectTypeOf(Map({ a: 1 }).toSet()).toEqualTypeOf<Set<number>>();
});
