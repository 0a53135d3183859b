import fc from 'fast-check';
import { expect, test } from 'vitest';
import { equals, fromJS, List, PathError } from '#core';
import { reader, rows, somePath } from '../../test/rows.js';
import { countBy, groupBy, indexBy, partition, pluck, sortBy } from '../index.js';

test('partition and pluck agree with naive versions, on plain rows and on their fromJS', () => {
  fc.assert(
    fc.property(rows, somePath, (items, path) => {
      const read = reader(path);
      const sides = [items.filter(read), items.filter((row) => !read(row))];
      expect(partition(items, path)).toEqual(sides);
      expect(equals(List(partition(fromJS(items), path)), fromJS(sides))).toBe(true);
      expect(pluck(items, path)).toEqual(items.map(read));
      expect(equals(pluck(fromJS(items), path), fromJS(items.map(read)))).toBe(true);
    }),
  );
});

test.each([groupBy, countBy, indexBy, partition, pluck, sortBy])(
  '%o calls a selector once an item, with the item alone, and checks it without items',
  (query) => {
    const calls = [];
    query(new Set(['b', 'a']), (...args) => calls.push(args));
    expect(calls).toEqual([['b'], ['a']]);
    expect(() => query([], undefined)).toThrow(TypeError);
    expect(() => query([], 'a[')).toThrow(PathError);
    expect(() => query(null, 'a')).toThrow(TypeError);
  },
);

test('the number of selectors is checked', () => {
  expect(() => groupBy([])).toThrow(TypeError);
  for (const query of [countBy, indexBy, partition, pluck]) {
    expect(() => query([], 'a', 'b')).toThrow(TypeError);
  }
});
