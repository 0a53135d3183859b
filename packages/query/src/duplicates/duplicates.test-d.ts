import { expectTypeOf, test } from 'vitest';
import { duplicates } from '../index.js';

interface Row {
  id: number;
  name: string;
}
const rows: Row[] = [];

test('duplicates gives groups', () => {
  expectTypeOf(duplicates(rows, 'id')).toEqualTypeOf<Row[][]>();
});
