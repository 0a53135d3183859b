import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { span, thrownBy } from '../../test/collections.js';
import { List, Map, PathError, Record, Set } from '../index.js';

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

test('each factory knows its own kind only, and no payload passes for one', () => {
  const values = [Map(), Set(), List(), Record({})(), new globalThis.Map(), [], null, { size: 0 }];
  const guards = [Map.isMap, Set.isSet, List.isList, Record.isRecord];
  [Map, Set, List, Record].forEach((factory, kind) => {
    const expected = values.map((_, index) => index === kind);
    expect(values.map(guards[kind])).toEqual(expected);
    expect(values.map((value) => value instanceof factory)).toEqual(expected);
  });
});

test('a Map is made from objects, pairs and other keyed containers', () => {
  const pairs = [['a', 1]];
  const iterable = { [Symbol.iterator]: () => pairs.values() };
  const others = [new globalThis.Map(pairs), List([List(pairs[0])]), Record({ a: 1 })()];
  for (const input of [{ a: 1 }, pairs, pairs.values(), iterable, ...others]) {
    expect(Map(input).toArray()).toEqual(pairs);
  }
});

test('factories refuse input of the wrong shape', () => {
  for (const input of [5, 'ab', ['ab'], [1], new Date()]) {
    expect(() => Map(input)).toThrow(TypeError);
  }
  for (const make of [List, Set]) {
    for (const input of [5, { length: 1 }]) expect(() => make(input)).toThrow(TypeError);
  }
});

test('a Map keeps insertion order for numeric keys, and past eight keys', () => {
  const keys = ['z', 20, 3, ...span(0, 40).map((id) => `k${40 - id}`)];
  const map = keys.reduce((next, key) => next.set(key, 0), Map());
  expect([...map.set(20, 1).keys()]).toEqual(keys);
});

test('mapKeys and mapEntries refuse keys that collide', () => {
  const map = Map({ a: 1, b: 2, c: 2 });
  const error = thrownBy(() => map.mapKeys((_, value) => [value]));
  expect(error).toBeInstanceOf(PathError);
  expect(error.path).toEqual([[2]]);
  expect(() => map.mapEntries(([key, value]) => [value, key])).toThrow(PathError);
});

test('toString prints plain data structurally, whatever its keys', () => {
  const data = [{ toString: 1 }, Object.create(null), [1, 'a']];
  expect(`${List(data)}`).toBe('List [ { "toString": 1 }, {}, [ 1, "a" ] ]');
});

test('the console shows contents, not nodes', () => {
  expect(inspect(Map({ a: List([1, Set(['b'])]) }), { breakLength: Infinity })).toBe(
    "PersistentMap(1) { 'a' => PersistentList(2) [ 1, PersistentSet(1) { 'b' } ] }",
  );
});
