import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LimitError, List, Map, Set } from '../index.js';

test('min and max pass over what has no rank, and take the first of a tie', () => {
  const list = List([null, Number.NaN, 2, undefined, 1, new Date(Number.NaN)]);
  expect([list.min(), list.max(), List([null]).max()]).toEqual([1, 2, undefined]);
  expect(Set(['b', 'a']).maxBy((text) => text.length)).toBe('b');
});

test('a count of none takes none and skips none', () => {
  const map = Map({ a: 1 });
  for (const count of [0, -1, Number.NaN]) {
    expect(map.takeLast(count).size).toBe(0);
    expect(map.skipLast(count)).toBe(map);
  }
});

test('what changes nothing gives the collection back', () => {
  const [list, set] = [List([1, [2]]), Set([1])];
  for (const same of [list.toList(), list.take(9), list.flatten(), list.move(1, -1)]) {
    expect(same).toBe(list);
  }
  for (const same of [set.toSet(), set.reverse(), set.filterNot(() => false), set.slice()]) {
    expect(same).toBe(set);
  }
});

test('move agrees with two splices, also on a draft', () => {
  const property = fc.property(
    fc.integer({ min: 1, max: 99 }),
    fc.nat(),
    fc.nat(),
    (size, a, b) => {
      const items = [...Array(size).keys()];
      const list = List(items);
      const [from, to] = [a % size, b % size];
      items.splice(to, 0, ...items.splice(from, 1));
      expect(list.move(from, to - size).toArray()).toEqual(items);
      expect(list.withMutations((draft) => draft.move(from, to)).toArray()).toEqual(items);
    },
  );
  fc.assert(property);
  expect(() => List([1]).move(0, 1)).toThrow(RangeError);
});

test('zip reads no more of an endless iterable than it needs', () => {
  function* endless() {
    for (let n = 0; ; n++) yield n;
  }
  expect(List(['a', 'b']).zip(endless()).toArray().join()).toBe('a,0,b,1');
});

test('flatten keeps the limits', () => {
  let deep = List([1]);
  for (let level = 0; level < 2000; level++) deep = List([deep]);
  expect(() => deep.flatten()).toThrow(LimitError);
  let long = List([1]);
  for (let level = 0; level < 25; level++) long = long.concat(long);
  expect(() => List([long]).flatten()).toThrow(LimitError);
});
