import { expectTypeOf, it } from 'vitest';
import type { List } from '#core';
import { struct, t } from '#struct';
import { parseCSV, toCSV } from './index.js';

class User extends struct('User', { name: t.string, age: t.integer }) {}

it('types the rows', () => {
  expectTypeOf(parseCSV('', { struct: User, decimal: ',' })).toEqualTypeOf<List<User>>();
  expectTypeOf(parseCSV(new Uint8Array()).first()?.city).toEqualTypeOf<string | undefined>();
  // @ts-expect-error: no such field
  parseCSV('', { struct: User }).first()?.city;
  // @ts-expect-error: no struct type
  parseCSV('', { struct: Date });
  // @ts-expect-error: no such order
  parseCSV('', { dateOrder: 'ydm' });
});

it('takes any list of rows', () => {
  expectTypeOf(toCSV(parseCSV('', { struct: User }))).toBeString();
  toCSV(parseCSV(''));
  toCSV([{ a: 1 }], { escapeFormulas: false });
  // @ts-expect-error: a row is no list
  toCSV({ a: 1 });
});
