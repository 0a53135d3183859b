import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { equals, List, Map as PMap } from '#core';
import { naiveGroups, reader, rows, somePath } from '../../test/rows.js';
import { countBy, groupBy } from '../index.js';

describe('groupBy and countBy', () => {
  test('agree with naive versions, two levels deep', () => {
    fc.assert(
      fc.property(rows, somePath, somePath, (items, outer, inner) => {
        const groups = naiveGroups(items, reader(outer));
        const nested = [...groupBy(items, outer, reader(inner))];
        expect(nested.map(([key, map]) => [key, [...map]])).toEqual(
          groups.map(([key, group]) => [key, naiveGroups(group, reader(inner))]),
        );
        expect([...countBy(items, outer)]).toEqual(groups.map(([key, all]) => [key, all.length]));
      }),
    );
  });

  test('keep keys apart, and in first-seen order', () => {
    const few = [1, '1', { a: 1 }, { a: 2 }];
    for (const keys of [few, ['z', 20, 3], ['__proto__', ...'zyxwvutsrqponmlkji']]) {
      expect([...groupBy(keys, (key) => key).keys()]).toEqual(keys);
    }
  });

  test('a List gives groups that are Lists', () => {
    const expected = PMap([
      [1, List([1, 3])],
      [0, List([2])],
    ]);
    expect(
      equals(
        groupBy(List([1, 2, 3]), (n) => n % 2),
        expected,
      ),
    ).toBe(true);
  });
});
