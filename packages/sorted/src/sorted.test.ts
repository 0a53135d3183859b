import { expect, test } from 'vitest';
import { deleteIn, each, equals, getIn, hash, Map, mergeDeep, PathError, Set, setIn } from '#core';
import { SortedMap, SortedSet } from './index.js';

const ignoringCase = (a, b) => a.toLowerCase().localeCompare(b.toLowerCase());

test('keys of any kind go by compare', () => {
  const keys = [true, -1, 2, 'a', new Date(0), [1], Number.NaN, null, undefined];
  const set = keys.toReversed().reduce((all, key) => all.add(key), SortedSet());
  expect([set.toArray(), SortedSet(keys.toReversed()).toArray()]).toEqual([keys, keys]);
  expect(keys.map((key) => set.indexOf(key))).toEqual([...keys.keys()]);
});

test('NaN goes after every number', () => {
  expect(SortedSet([1, Infinity]).add(Number.NaN).toArray()).toEqual([1, Infinity, Number.NaN]);
});

test('keys that a comparator ties are one key: the first, with the last value', () => {
  const map = SortedMap(
    [
      ['b', 1],
      ['a', 2],
      ['B', 3],
    ],
    ignoringCase,
  );
  expect(map.set('A', 4).toArray()).toEqual([
    ['a', 4],
    ['b', 3],
  ]);
  expect([getIn(map, 'B'), getIn(map, '7'), getIn(map, [{}])]).toEqual([3, undefined, undefined]);
  expect(() => map.mapKeys((key) => (key === 'a' ? 'x' : 'X'))).toThrow(PathError);
  expect(equals(SortedSet(['a'], ignoringCase), SortedSet(['A'], ignoringCase))).toBe(false);
});

test('keys with no order between them are refused, never merged', () => {
  const [a, b] = [new URL('https://a.example'), new URL('https://b.example')];
  expect(() => SortedSet([a, b])).toThrow(PathError);
  expect(() => SortedSet([a]).add(b)).toThrow(PathError);
  expect([SortedSet([a]).has(b), SortedSet([a]).add(new URL(a)).size]).toEqual([false, 1]);
  expect(() => SortedSet([3, 1], (x, y) => x > y)).toThrow('give a number');
  const numbers = SortedSet([1, Infinity], (x, y) => x - y);
  expect(() => numbers.add('text')).toThrow('NaN');
  expect([numbers.has('text'), numbers.has(Infinity)]).toEqual([false, true]);
});

test('a comparator that throws leaves the collection as it was', () => {
  const set = SortedSet(['a', 'b'], ignoringCase);
  expect(() => set.union(['c', null])).toThrow(TypeError);
  expect(set.toArray()).toEqual(['a', 'b']);
});

test('a path hides only the TypeError that a comparator throws for a key of another type', () => {
  const throwing = (error) =>
    SortedMap({ a: 1 }, () => {
      throw error;
    });
  expect(getIn(throwing(new TypeError('broken')), [true])).toBeUndefined();
  expect(() => getIn(throwing(new TypeError('broken')), ['b'])).toThrow('broken');
  expect(() => getIn(throwing(new RangeError('broken')), [true])).toThrow('broken');
});

test('adding a member that ties with a stored one gives the set itself', () => {
  const set = SortedSet(['a'], ignoringCase);
  expect(set.add('A')).toBe(set);
});

test('mapKeys sorts the new keys, by the same comparator', () => {
  const map = SortedMap({ a: 1, b: 2 }, ignoringCase).mapKeys((key) => (key === 'a' ? 'Z' : key));
  expect(`${map}`).toBe('SortedMap { "b": 2, "Z": 1 }');
});

test("set operations match members by the set's comparator", () => {
  const set = SortedSet(['a', 'b'], ignoringCase);
  expect(set.intersect(['B', 'C']).toArray()).toEqual(['b']);
  expect([set.isSubset(['A', 'B', 'C']), set.isSubset(['A', 'C'])]).toEqual([true, false]);
  expect([set.isSuperset(['A', 'B']), set.isSuperset(['A', 'C'])]).toEqual([true, false]);
});

test('the shared methods, paths and merges keep the kind and the order', () => {
  const map = SortedMap({ b: { n: 2 }, a: { n: 1 }, c: { n: 3 } });
  const text = (value) => `${value}`;
  expect(
    text(
      map
        .skip(1)
        .filter(({ n }) => n < 3)
        .map(({ n }) => n),
    ),
  ).toBe('SortedMap { "b": 2 }');
  expect(
    text(
      map
        .take(1)
        .setIn('0.n', 0)
        .mergeDeep({ a: { n: 5 } }),
    ),
  ).toBe('SortedMap { "0": Map { "n": 0 }, "a": { "n": 5 } }');
  expect([...deleteIn(setIn(map, [each, 'n'], 0), 'b').keys()]).toEqual(['a', 'c']);
  expect(text(SortedSet([1, 2]).map((n) => -n))).toBe('SortedSet { -2, -1 }');
  expect(JSON.stringify([map.range('b', 'c'), SortedSet([2, 1])])).toBe('[{"b":{"n":2}},[1,2]]');
  for (const same of [
    map.slice(),
    map.delete('z'),
    mergeDeep(map, map),
    SortedMap(map),
    map.map((value) => value),
  ]) {
    expect(same).toBe(map);
  }
});

test('a sorted collection is a kind of its own, whose order is no part of equality', () => {
  const [up, down] = [SortedSet([1, 2]), SortedSet([1, 2], (a, b) => b - a)];
  expect([equals(up, down), hash(up) === hash(down), equals(up, Set([1, 2]))]).toEqual([
    true,
    true,
    false,
  ]);
  expect([
    Set.isSet(up),
    Map.isMap(SortedMap()),
    up instanceof SortedSet,
    SortedMap.isSortedMap(up),
  ]).toEqual([false, false, true, false]);
  expect(Set(down).toArray()).toEqual([2, 1]);
});
