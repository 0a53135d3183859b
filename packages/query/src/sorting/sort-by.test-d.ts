import { expectTypeOf, test } from 'vitest';
import { collated, desc, sortBy } from '../index.js';

interface Row {
  id: number;
  name: string;
  home: { city: string };
}

declare const rows: Row[];
declare const up: boolean;
declare const key: 'id' | 'name';
declare const anyText: string;

test('the direction may be chosen at run time', () => {
  expectTypeOf(sortBy(rows, up ? key : desc(key))).toEqualTypeOf<Row[]>();
  sortBy(rows, up ? anyText : desc(anyText));
  sortBy(rows, 'id', up ? collated('name') : desc('id'), up ? 'home.city' : desc('home.city'));
  sortBy(rows, up ? (row) => row.id : desc((row) => row.id));
  // @ts-expect-error: no such path
  sortBy(rows, up ? 'id' : desc('di'));
  // @ts-expect-error: no such path
  sortBy(rows, 'id', up ? 'nmae' : desc('name'));
  // @ts-expect-error: no selector
  sortBy(rows, up ? 'id' : 5);
});

test('so it may where the items are generic', () => {
  function sorted<T extends Row>(items: T[]): T[] {
    // @ts-expect-error: no such path
    sortBy(items, up ? 'id' : desc('di'));
    return sortBy(items, up ? 'id' : desc('id'));
  }
  expectTypeOf(sorted(rows)).toEqualTypeOf<Row[]>();
});

test('an order may come from a table', () => {
  const orders = {
    oldest: 'id',
    newest: desc('id'),
    name: collated('name'),
    city: ['home', 'city'],
    longest: desc((row: Row) => row.name.length),
    shortest: (row: Row) => row.name.length,
  } as const;
  sortBy(rows, orders[anyText as keyof typeof orders]);

  const lists = { id: ['id'], name: [desc('name'), 'id'] } as const;
  sortBy(rows, ...lists[key]);

  const mistyped = { id: desc('id'), name: desc('nmae') };
  // @ts-expect-error: no such path
  sortBy(rows, mistyped[key]);
});

test('type arguments may be explicit', () => {
  sortBy<Row[], 'id', unknown, unknown>(rows, 'id', desc('name'), (row) => row.id);
  // @ts-expect-error: another path than the given one
  sortBy<Row[], 'id', unknown, unknown>(rows, 'name');
});
