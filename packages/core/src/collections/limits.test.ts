import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { span } from '../../test/collections.js';
import { equals, fromJS, hash, LimitError, List, Map, Record, Set, toJS } from '../index.js';

const nest = (levels, wrap) => span(0, levels).reduce((inner) => wrap(inner), 0);
const Pair = Record({ left: null, right: null });

const wrappers = {
  arrays: (inner) => [inner],
  objects: (inner) => ({ inner }),
  'native Maps': (inner) => new globalThis.Map([['inner', inner]]),
  'native Sets': (inner) => new globalThis.Set([inner]),
  records: (inner) => Pair({ left: inner }),
};

describe.each(Object.entries(wrappers))('nested %s', (_, wrap) => {
  test('compare, hash, convert and print 1,000 deep', () => {
    const [value, twin] = [fromJS(nest(1000, wrap)), fromJS(nest(1000, wrap))];
    expect(equals(value, twin)).toBe(true);
    expect(hash(value)).toBe(hash(twin));
    expect(equals(toJS(value), toJS(twin))).toBe(true);
    expect(value.toString().match(/[[{]/g)).toHaveLength(1000);
  });

  test.each([1001, 5000])('are a LimitError %i deep', (levels) => {
    const value = nest(levels, wrap);
    expect(() => toJS(fromJS(value))).toThrow(LimitError);
    expect(() => Set([value])).toThrow(LimitError);
    expect(() => List([value]).toString()).toThrow(LimitError);
  });
});

test.each(['arrays', 'objects', 'records'])('%s convert and print 1,000 deep', (name) => {
  const value = fromJS(nest(1000, wrappers[name]));
  expect(JSON.stringify(toJS(value)).match(/[[{]/g)).toHaveLength(1000);
  expect(value.toString().match(/[[{]/g)).toHaveLength(1000);
});

test('Maps that are nested through their keys work 1,000 deep', () => {
  const make = () => nest(1000, (inner) => Map([[inner, 1]]));
  expect(make().equals(make())).toBe(true);
});

test('a cycle is a LimitError', () => {
  const cycle = [];
  cycle.push(List([cycle]), cycle);
  const list = List([cycle]);
  const uses = [() => fromJS(cycle), () => list.toJS(), () => list.hashCode(), () => `${list}`];
  for (const use of [...uses, () => Map().set(cycle, 1)]) expect(use).toThrow(LimitError);
});

test('join refuses arrays that are too deep or too many', () => {
  expect(List([[1, [2, null]], 3]).join(';')).toBe('1,2,;3');
  expect(() => List([nest(5000, (inner) => [inner])]).join()).toThrow(LimitError);
  expect(() => List([nest(40, (inner) => [inner, inner])]).join()).toThrow(LimitError);
});

test.each([
  ['arrays', (inner) => [inner, inner]],
  ['objects', (inner) => ({ left: inner, right: inner })],
  ['records', (inner) => Pair({ left: inner, right: inner })],
  ['Sets', (inner) => Set([List([inner, 1]), List([inner, 2])])],
  ['Map keys', (inner) => Map([[inner, inner]])],
])('%s that share 2^40 nodes do not hang', (name, double) => {
  const [value, twin] = [fromJS(nest(40, double)), fromJS(nest(40, double))];
  expect(value.equals(twin)).toBe(true);
  expect(Set([value, twin]).size).toBe(1);
  expect(List([value, twin]).sort().indexOf(twin)).toBe(0);
  expect(() => value.toString()).toThrow(LimitError);
  expect(inspect(value).length).toBeLessThan(10_000);
  if (name !== 'Map keys') expect(equals(value.toJS(), twin.toJS())).toBe(true);
});

test('a List cannot be doubled, or read from a sparse array, past what memory holds', () => {
  const doubled = (times) => span(0, times).reduce((list) => list.concat(list), List([1]));
  expect(doubled(25).get(2 ** 25 - 1)).toBe(1);
  expect(() => doubled(25).push(1)).toThrow(LimitError);
  expect(() => doubled(40)).toThrow(LimitError);
  for (const make of [List, Set, fromJS]) {
    expect(() => make(new Array(2 ** 32 - 1))).toThrow(LimitError);
  }
});

test('flatten keeps the limits', () => {
  let deep = List([1]);
  for (let level = 0; level < 2000; level++) deep = List([deep]);
  expect(() => deep.flatten()).toThrow(LimitError);
  let long = List([1]);
  for (let level = 0; level < 25; level++) long = long.concat(long);
  expect(() => List([long]).flatten()).toThrow(LimitError);
});
