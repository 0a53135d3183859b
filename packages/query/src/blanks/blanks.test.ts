import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromJS, getIn, LimitError, List, Map as PMap, Set as PSet, Record } from '#core';
import { allPaths, json, jsonKey } from '../../../core/test/arbitraries.js';
import {
  cyclic,
  deepFreeze,
  HOLDERS,
  nested,
  shared,
  thrownBy,
} from '../../../core/test/hostile.js';
import { blankPaths, completeness, isBlank } from '../index.js';

const naiveBlank = (value) => ['null', '""', '[]', '{}'].includes(JSON.stringify(value));

test('isBlank', () => {
  const blank = [
    null,
    undefined,
    '',
    ' \t\n\u00a0',
    [],
    {},
    new Map(),
    new Set(),
    List(),
    PMap(),
    PSet(),
  ];
  const filled = [
    0,
    false,
    Number.NaN,
    ' x',
    [null],
    { length: 0 },
    { size: 0 },
    new Date(0),
    () => {},
  ];
  expect(blank.filter((value) => !isBlank(value))).toEqual([]);
  expect(filled.filter(isBlank)).toEqual([]);
});

test('blankPaths agrees with a naive version, on plain data and on its fromJS', () => {
  fc.assert(
    fc.property(json, (data) => {
      const naive = allPaths(data).filter((keys) => naiveBlank(getIn(data, keys)));
      expect(blankPaths(deepFreeze(data))).toEqual(naive);
      expect(blankPaths(fromJS(data))).toEqual(naive);
    }),
  );
});

test('blankPaths lists a shared part at each of its places', () => {
  const wide = [...Array(300).fill(1), ''];
  expect(blankPaths({ a: wide, b: wide })).toEqual([
    ['a', 300],
    ['b', 300],
  ]);
});

test.each(Object.entries(HOLDERS))('nothing hangs on 2^40 nodes in %s', (_, hold) => {
  const data = { full: shared(hold), empty: '' };
  expect(blankPaths(data)).toEqual([['empty']]);
  expect(completeness(data)).toBe(1);
  expect(thrownBy(() => blankPaths(shared(hold, null)))).toBeInstanceOf(LimitError);
});

test('blankPaths takes 1,000 levels, but no more', () => {
  expect(blankPaths(nested(1000, HOLDERS.array, ''))).toEqual([Array(1000).fill(0)]);
  for (const data of [nested(1001), cyclic()]) {
    expect(thrownBy(() => blankPaths(data))).toBeInstanceOf(LimitError);
  }
});

test('completeness agrees with a naive version', () => {
  const objectOf = (value) => fc.array(fc.tuple(jsonKey, value)).map(Object.fromEntries);
  fc.assert(
    fc.property(objectOf(json), objectOf(fc.nat(5)), (data, weights) => {
      const naive = Object.keys(data)
        .filter((key) => !naiveBlank(data[key]))
        .reduce((sum, key) => sum + (Object.hasOwn(weights, key) ? weights[key] : 1), 0);
      expect(completeness(deepFreeze(data), deepFreeze(weights))).toBe(naive);
      expect(completeness(fromJS(data), PMap(weights))).toBe(naive);
    }),
  );
});

test('completeness reads a Record, and refuses bad arguments', () => {
  expect(completeness(Record({ a: 0, b: false, c: ' ' })(), { a: 0.5, c: 9 })).toBe(1.5);
  for (const args of [[null], [[1]], [{ a: 1 }, 2], [{ a: 1 }, { a: '2' }]]) {
    expect(() => completeness(...args)).toThrow(TypeError);
  }
});
