import { expectTypeOf, test } from 'vitest';
import { List, path } from '#core';
import { uniqBy } from './uniq-by.js';

interface Row {
  x: number;
  y: number;
}

declare const rows: readonly Row[];

test('selectors are functions of the item, or paths', () => {
  expectTypeOf(uniqBy(rows, (row) => [row.x, row.y])).toEqualTypeOf<Row[]>();
  expectTypeOf(uniqBy(List(rows), 'x', ['y'], path('x'), (row) => row.y)).toEqualTypeOf<
    List<Row>
  >();
  // @ts-expect-error A typo.
  uniqBy(rows, (row) => row.z);
  // @ts-expect-error No selector.
  uniqBy(rows);
  // @ts-expect-error A number is no selector.
  uniqBy(rows, 0);
});

test('generic code', () => {
  <T extends Row>(items: T[]): T[] => uniqBy(items, (item) => item.x);
});
