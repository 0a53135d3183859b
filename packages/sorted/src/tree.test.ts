// Collections that are large enough for their trees to have branches, held against sorted arrays.
import { expect, test } from 'vitest';
import { containerOf } from '#core';
import { SortedMap, SortedSet } from './index.js';

/** Enough keys for three levels. */
const SIZE = 1200;
const ascending = Array.from({ length: SIZE }, (_, n) => n);
const ORDERS = Object.entries({
  ascending,
  descending: ascending.toReversed(),
  scattered: ascending.map((n) => (n * 541) % SIZE),
});

const entriesFor = (keys) => keys.toSorted((a, b) => a - b).map((key) => [key, `v${key}`]);
const full = SortedMap(entriesFor(ascending));

function expectKeys(map, keys) {
  const entries = entriesFor(keys);
  expect(map.size).toBe(entries.length);
  expect([...map]).toEqual(entries);
  expect([...map.descending()]).toEqual(entries.toReversed());
  expect(entries.map(([key]) => [key, map.get(key)])).toEqual(entries);
  expect(entries.map(([key]) => map.indexOf(key))).toEqual([...entries.keys()]);
}

test.each(ORDERS)('a map grows by keys in %s order', (_, keys) => {
  const map = keys.reduce((map, key) => map.set(key, `v${key}`), SortedMap());
  expectKeys(map, keys);
});

test.each(ORDERS)('a map shrinks to nothing by keys in %s order', (_, keys) => {
  let map = full;
  for (let end = 300; end <= SIZE; end += 300) {
    map = map.deleteAll(keys.slice(end - 300, end));
    expectKeys(map, keys.slice(end));
  }
  expectKeys(full, ascending);
});

test('deleting an absent key gives the map itself', () => {
  for (const key of [-1, 0.5, SIZE]) expect(full.delete(key)).toBe(full);
});

test('a slice may start and end anywhere, and lose its first and last keys', () => {
  for (let start = 370; start < 410; start++) {
    const keys = ascending.slice(start, start + 30);
    const slice = full.slice(start, start + 30);
    expectKeys(slice, keys);
    expectKeys(slice.delete(keys[0]).delete(keys.at(-1)), keys.slice(1, -1));
  }
});

test('a walk stops at false, and counts its visits', () => {
  const until = (last) => (_, key) => key !== last;
  expect([full.forEach(until(100)), full.forEach(until(-1))]).toEqual([101, SIZE]);
  expect([full.every(until(100)), full.every(until(-1))]).toEqual([false, true]);
});

test('a walk beside another version visits only what is new', () => {
  const next = full.set(100, 'changed').delete(500).set(900.5, 'added');
  const visited = [];
  containerOf(next).walk(next, (_, key) => visited.push(key), full);
  expect(visited).toEqual([100, 900.5]);
});

test('set operations between two versions find each difference', () => {
  const before = SortedSet(ascending);
  const after = before.delete(500).add(900.5);
  expect(before.union(after).toArray()).toEqual(ascending.toSpliced(901, 0, 900.5));
  expect(before.intersect(after).toArray()).toEqual(ascending.toSpliced(500, 1));
  expect([before.isSuperset(after), before.isSuperset(before.delete(500))]).toEqual([false, true]);
});
