import { expectTypeOf, test } from 'vitest';
import { type List, type Map, path } from '#core';
import { countBy, groupBy, indexBy } from '../index.js';

interface Row {
  id: number;
  team: 'a' | 'b';
  boss?: { name: string };
}
declare const rows: readonly Row[];
declare const list: List<Row>;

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
