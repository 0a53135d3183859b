import { expect, test } from 'vitest';
import { difference, groupBy, indexBy, intersection, union } from '../index.js';

test.each([
  ['union', (items) => union(items, items).length],
  ['intersection', (items) => intersection(items, items).length],
  ['difference', (items) => items.length - difference(items, items).length],
  ['groupBy', (items) => groupBy(items, '').size],
  ['indexBy', (items) => indexBy(items, '').size],
])('%s looks at each item a fixed number of times', (_, count) => {
  let looks = 0;
  const item = (id) => ({
    id,
    hashCode: () => ++looks && id,
    equals: (b) => ++looks && b.id === id,
  });
  expect(count(Array.from({ length: 5000 }, (_, id) => item(id)))).toBe(5000);
  expect(looks).toBeLessThan(50_000);
});
