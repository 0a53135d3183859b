import { expect, test } from 'vitest';
import { List, Map, Record, Set } from '../index.js';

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
