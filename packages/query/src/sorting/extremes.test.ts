import { expect, test } from 'vitest';
import { maxBy, minBy } from '../index.js';

const itself = (value) => value;

test('minBy and maxBy go by compare, and pass over what has no rank', () => {
  const rows = [{}, { n: Number.NaN }, { n: 2, first: true }, { n: null }, { n: -1 }, { n: 2 }];
  expect([minBy(rows, 'n'), maxBy(rows, 'n')]).toEqual([rows[4], rows[2]]);
  expect(
    maxBy(
      [
        [1, 'b'],
        [1, 'c'],
        [0, 'z'],
      ],
      itself,
    ),
  ).toEqual([1, 'c']);
  expect(minBy([{}], 'n')).toBeUndefined();
});
