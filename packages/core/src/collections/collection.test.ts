import { describe, expect, test } from 'vitest';
import { span } from '../../test/collections.js';
import { List, Map, Set } from '../index.js';

const kinds = {
  Map: (items) => Map(items.map((item) => [item, item])),
  Set,
  List,
};

describe.each(Object.entries(kinds))('%s', (_, make) => {
  test.each([0, 3, 100])('of %i returns itself when nothing changes', (size) => {
    const source = make(span(0, size));
    expect(source.filter(() => true)).toBe(source);
    expect(source.map((value) => value)).toBe(source);
    expect(source.sort()).toBe(source);
    expect(source.sortBy(() => 0)).toBe(source);
    expect(source.delete(500)).toBe(source);
    expect(source.withMutations(() => {})).toBe(source);
  });

  test.each(['forEach', 'map', 'filter', 'reduce', 'find', 'some', 'every', 'count', 'sortBy'])(
    '%s refuses what is no function, and survives one that throws half-way',
    (method) => {
      expect(() => make([])[method]('name')).toThrow(TypeError);
      const source = make(span(0, 100));
      let calls = 0;
      const callback = () => {
        if (++calls === 50) throw new Error('half-way');
        return method === 'every' ? true : undefined;
      };
      expect(() => source[method](callback)).toThrow('half-way');
      expect([...source.values()]).toEqual(span(0, 100));
    },
  );

  test('shares no array with its caller', () => {
    const items = [1, 2];
    const source = make(items);
    items.push(3);
    source.toArray().pop();
    expect([...source.values()]).toEqual([1, 2]);
  });

  test('has iterators that stay finished', () => {
    const iterator = make([1]).values();
    expect([...iterator]).toEqual([1]);
    expect(iterator.next()).toEqual({ value: undefined, done: true });
  });
});

test('writes that change nothing return their input', () => {
  const map = Map({ a: Number.NaN, zero: 0 });
  expect(map.set('a', Number.NaN)).toBe(map);
  expect(map.update('none', 1, (value) => value)).toBe(map);
  expect(map.mapKeys((key) => key)).toBe(map);
  expect(map.deleteAll(['none'])).toBe(map);
  expect(map.set('zero', -0).get('zero')).toBe(-0);
  const list = List([1, 2, 1]);
  const results = [list.set(1, 2), list.push(), list.unshift(), list.concat([]), list.slice()];
  results.push(list.splice(1, 1, 2), list.reverse(), List(list));
  for (const result of results) expect(result).toBe(list);
  for (const method of ['pop', 'shift', 'clear']) expect(List()[method]()).toBe(List());
});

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
