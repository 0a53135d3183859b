import { expectTypeOf, test } from 'vitest';
import type { List } from '#core';
import { collated, desc, groupBy, sortBy } from '../index.js';

interface Row {
  id: number;
  name: string;
  team: 'a' | 'b';
  boss?: { name: string };
}
declare const rows: readonly Row[];
declare const list: List<Row>;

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
