import fc from 'fast-check';
import Immutable from 'immutable';
import { describe, expect, test } from 'vitest';
import { equals, List, Map as PMap, Record } from '#core';
import { jsonKey, jsonLeaf } from '../../../core/test/arbitraries.js';
import { deepFreeze } from '../../../core/test/hostile.js';
import { omit, pick, valuesAt } from '../index.js';

const entries = fc.uniqueArray(fc.tuple(jsonKey, jsonLeaf), { selector: ([key]) => key });

describe('pick, omit and valuesAt', () => {
  test.each([
    ['an object', Object.fromEntries],
    ['a native Map', (pairs) => new Map(pairs)],
    ['a Map', PMap],
    ['an Immutable.js Map', Immutable.Map],
  ])('agree with naive versions on %s', (_, make) => {
    fc.assert(
      fc.property(entries, fc.array(jsonKey), (pairs, keys) => {
        const source = make === Immutable.Map ? make(pairs) : deepFreeze(make(pairs));
        const where = (listed) => make(pairs.filter(([key]) => keys.includes(key) === listed));
        expect(equals(pick(source, ...keys), where(true))).toBe(true);
        expect(equals(omit(source, ...keys), where(false))).toBe(true);
        expect(valuesAt(source, ...keys)).toEqual(keys.map((key) => new Map(pairs).get(key)));
      }),
    );
  });

  test('a Record gives a plain object', () => {
    for (const make of [Record, Immutable.Record]) {
      const record = make({ a: 1, b: 2 })();
      expect(pick(record, 'a', 'get')).toStrictEqual({ a: 1 });
      expect(omit(record, 'a')).toStrictEqual({ b: 2 });
      expect(omit(record)).toStrictEqual({ a: 1, b: 2 });
      expect(valuesAt(record, 'b', 'get')).toEqual([2, undefined]);
    }
  });

  test('keys are literal, and matched as the container matches them', () => {
    expect(pick({ 'a.b': 1, a: { b: 2 }, u: undefined }, 'a.b', 'u')).toStrictEqual({
      'a.b': 1,
      u: undefined,
    });
    expect(omit({ 7: 1, 8: 2 }, 7)).toEqual({ 8: 2 });
    const grid = PMap([
      [[0, 1], 'a'],
      [[1, 0], 'b'],
    ]);
    expect([...omit(grid, [0, 1], [0, 1]).values()]).toEqual(['b']);
    expect(valuesAt(grid, [1, 0])).toEqual(['b']);
  });

  test('pick follows the order of its keys, and no change returns the input', () => {
    expect([...pick(PMap({ a: 1, b: 2 }), 'b', 'a', 'b').keys()]).toEqual(['b', 'a']);
    for (const source of [{ a: 1 }, PMap({ a: 1 }), new Map([['a', 1]])]) {
      expect(pick(source, 'a', 'b')).toBe(source);
      expect(omit(source, 'b')).toBe(source);
    }
  });

  test('refuse what is not keyed', () => {
    for (const source of [null, 'text', [1], List([1]), new Date()]) {
      for (const query of [pick, omit]) expect(() => query(source, 0)).toThrow(TypeError);
    }
    expect(() => valuesAt(null, 'a')).toThrow(TypeError);
  });
});

test("lodash's array of keys is refused, except where an array can be a key", () => {
  expect(() => pick({ a: 1 }, ['a'])).toThrow(TypeError);
  expect(() => omit(Record({ a: 1 })(), ['a'])).toThrow(TypeError);
  expect(omit(PMap([[['a'], 1]]), ['a']).size).toBe(0);
});
