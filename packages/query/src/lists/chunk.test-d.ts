import { expectTypeOf, test } from 'vitest';
import { List } from '#core';
import { chunk } from '../index.js';

interface Row {
  id: number;
  name: string;
}
const rows: Row[] = [];

test('chunk gives a List of Lists', () => {
  expectTypeOf(chunk(List(rows), 2)).toEqualTypeOf<List<List<Row>>>();
});
