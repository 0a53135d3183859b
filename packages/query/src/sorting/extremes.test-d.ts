import { expectTypeOf, test } from 'vitest';
import { maxBy } from '../index.js';

interface Row {
  id: number;
  name: string;
}
const rows: Row[] = [];

test('maxBy may find nothing', () => {
  expectTypeOf(maxBy(rows, (row) => row.id)).toEqualTypeOf<Row | undefined>();
});
