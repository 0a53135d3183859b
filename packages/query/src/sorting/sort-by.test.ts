import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compare, getIn, List, toJS } from '#core';
import { reader, rows, somePath } from '../../test/rows.js';
import { collated, desc, sortBy } from '../index.js';

const itself = (value) => value;

describe('sortBy', () => {
  test('agrees with a naive version, ties included', () => {
    fc.assert(
      fc.property(rows, somePath, somePath, (items, first, second) => {
        const by = (path, x, y) => compare(getIn(x, path), getIn(y, path));
        const naive = items.toSorted((x, y) => by(first, y, x) || by(second, x, y) || x.id - y.id);
        expect(sortBy(items, desc(first), reader(second))).toEqual(naive);
        expect(toJS(sortBy(List(items), desc(reader(first)), second))).toEqual(naive);
      }),
    );
  });

  test('without a selector it compares the items, as the empty path does', () => {
    expect(sortBy([10, undefined, 9, null])).toEqual([9, 10, null, undefined]);
    expect(sortBy([9, null, 10], desc(''))).toEqual([null, 10, 9]);
  });

  test('returns sorted input as it is', () => {
    for (const items of [[1, 2], List([1, 2])]) expect(sortBy(items)).toBe(items);
  });
});

test('collated sorts text as people do', () => {
  const names = ['item10', 'Zoe', null, 'Åsa', 'item2', 'ada'];
  expect(sortBy(names, collated(itself, 'en'))).toEqual([
    'ada',
    'Åsa',
    'item2',
    'item10',
    'Zoe',
    null,
  ]);
  expect(sortBy(names, desc(collated([], new Intl.Collator('sv')))).slice(0, 3)).toEqual([
    null,
    'Åsa',
    'Zoe',
  ]);
  const many = Array.from({ length: 100 }, (_, n) => `n${n}`);
  expect(sortBy(many.toReversed(), collated(itself))).toEqual(many);
});
