import fc from 'fast-check';
import Immutable from 'immutable';
import { describe, expect, test } from 'vitest';
import {
  compare,
  equals,
  fromJS,
  getIn,
  List,
  PathError,
  Map as PMap,
  Set as PSet,
  toJS,
} from '#core';
import { valuesWithRepeats } from '../../core/test/arbitraries.js';
import { deepFreeze, thrownBy } from '../../core/test/hostile.js';
import {
  countBy,
  desc,
  difference,
  groupBy,
  indexBy,
  intersection,
  partition,
  pluck,
  sortBy,
  union,
  wrap,
} from './index.js';

const has = (items, item) => items.some((other) => equals(item, other));
const distinct = (items) => items.filter((item, index) => !has(items.slice(0, index), item));
const naiveGroups = (items, read) =>
  distinct(items.map(read)).map((key) => [key, items.filter((item) => equals(read(item), key))]);

const cell = fc.constantFrom(0, 1, '1', 'z', null, undefined, [1], { n: 1 });
const rows = fc
  .array(fc.record({ a: cell, b: cell }, { requiredKeys: [], noNullPrototype: true }))
  .map((items) => deepFreeze(items.map((row, id) => ({ ...row, id }))));
const somePath = fc.constantFrom('a', 'b', 'a.n', 'b[0]');
const reader = (path) => (row) => getIn(row, path);

describe('union, intersection and difference', () => {
  test.each([
    ['union', union, (a, b) => [...a, ...b]],
    ['intersection', intersection, (a, b) => a.filter((item) => has(b, item))],
    ['difference', difference, (a, b) => a.filter((item) => !has(b, item))],
  ])('%s agrees with a naive version', (_, operation, naive) => {
    fc.assert(
      fc.property(valuesWithRepeats, fc.nat(8), (items, cut) => {
        const [a, b] = deepFreeze([items.slice(0, cut), items.slice(cut)]);
        const expected = distinct(naive(a, b));
        const result = operation(a, b.values());
        expect(result).toHaveLength(expected.length);
        expect(expected.every((item, index) => Object.is(item, result[index]))).toBe(true);
        expect(equals(operation(List(a), b), List(expected))).toBe(true);
      }),
    );
  });

  test('return the first input only if it is unchanged', () => {
    for (const a of [[1, 2], List([1, 2])]) {
      for (const same of [union(a, [2]), intersection(a, [2, 1]), difference(a, [3])]) {
        expect(same).toBe(a);
      }
    }
    expect(union([1, 1], [2])).toEqual([1, 2]);
  });

  test('refuse a missing sequence', () => {
    for (const operation of [union, intersection, difference]) {
      expect(() => operation([1])).toThrow(TypeError);
    }
  });
});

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

describe('indexBy', () => {
  test('agrees with a naive version, or refuses to lose a row', () => {
    fc.assert(
      fc.property(rows, (items) => {
        const read = reader('a');
        if (distinct(items.map(read)).length < items.length) {
          expect(() => indexBy(items, read)).toThrow(PathError);
        } else expect([...indexBy(items, read)]).toEqual(items.map((row) => [read(row), row]));
      }),
    );
  });

  test('says which item lacks the path; a stored undefined is a key', () => {
    const error = thrownBy(() => indexBy([{ u: { id: undefined } }, { u: {} }], 'u.id'));
    expect(error).toBeInstanceOf(PathError);
    expect(error.path).toEqual([1, 'u', 'id']);
  });

  test('names the items that collide, and lets equal ones repeat', () => {
    const items = [{ id: 1 }, { id: 1 }, { id: 2 }, { id: 2, more: true }];
    expect(() => indexBy(items, 'id')).toThrow('items 2 and 3');
    expect(indexBy(items.slice(0, 3), 'id').size).toBe(2);
  });
});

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

test('wrap', () => {
  for (const nothing of [null, undefined]) expect(wrap(nothing)).toEqual([]);
  for (const list of [[], [1], List([1]), Immutable.List([1])]) expect(wrap(list)).toBe(list);
  for (const make of [(x) => new Set(x), PSet, Immutable.Set]) expect(wrap(make([1]))).toEqual([1]);
  for (const one of ['ab', '', 0, false, { length: 0 }, new Map([[1, 2]]), PMap({ a: 1 })]) {
    expect(wrap(one)).toHaveLength(1);
    expect(wrap(one)[0]).toBe(one);
  }
});
