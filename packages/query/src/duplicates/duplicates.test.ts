import { expect, test } from 'vitest';
import { duplicates, uniqLastBy } from '../index.js';

test('duplicates and uniqLastBy find the groups that uniqBy does', () => {
  const rows = [{ id: 1, n: 0 }, { id: [2] }, {}, { id: [2], n: 1 }, { id: 1 }, {}, { id: 3 }];
  expect(duplicates(rows, 'id')).toEqual([
    [rows[0], rows[4]],
    [rows[1], rows[3]],
  ]);
  expect(duplicates(rows)).toEqual([[{}, {}]]);
  expect(uniqLastBy(rows, 'id')).toEqual(rows.slice(2));
  expect(uniqLastBy(rows, 'id', 'n')).toBe(rows);
});
