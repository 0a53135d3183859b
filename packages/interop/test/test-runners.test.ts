/** With nothing registered. `equality-tester.test.ts` has the rest. */
import { deepStrictEqual } from 'node:assert';
import { stripVTControlCharacters } from 'node:util';
import { expect as jestExpect } from 'expect';
import fastDeepEqual from 'fast-deep-equal';
import fastDeepEqualES6 from 'fast-deep-equal/es6/index.js';
import { format } from 'pretty-format';
import { shallowEqual } from 'react-redux';
import { describe, expect, test } from 'vitest';
import { List, Map, Set } from '#core';
import { thrownBy } from '../../core/test/hostile.js';
import { snapshotSerializer } from '../src/testing/index.js';
import { Point } from './models.js';
import { nearMisses } from './near-misses.js';

const passes = (assertion) => (a, b) => thrownBy(() => assertion(a, b)) === undefined;
const judges = {
  'Vitest toEqual': passes((a, b) => expect(a).toEqual(b)),
  'Vitest toStrictEqual': passes((a, b) => expect(a).toStrictEqual(b)),
  'Jest toEqual': passes((a, b) => jestExpect(a).toEqual(b)),
  'Jest toStrictEqual': passes((a, b) => jestExpect(a).toStrictEqual(b)),
  deepStrictEqual: passes(deepStrictEqual),
  shallowEqual,
  fastDeepEqual,
  fastDeepEqualES6,
};

/** A record's fields are its properties, and `shallowEqual` looks at nothing else. The docs say so. */
const blind = {
  'other Record types': ['shallowEqual'],
  'other extras': ['shallowEqual'],
};

test.each(Object.entries(nearMisses))('%s do not pass as equal', (name, [a, b]) => {
  const fooled = Object.keys(judges).filter((judge) => judges[judge](a, b) || judges[judge](b, a));
  expect(fooled).toEqual(blind[name] ?? []);
});

test.each(Object.entries(judges))('%s passes a value as equal to itself', (_, judge) => {
  for (const [value] of Object.values(nearMisses)) expect(judge(value, value)).toBe(true);
});

describe('output', () => {
  const holding = (word) => Map({ words: List([word]), at: Set([Point()]) });

  test('of a failure shows contents, not nodes', () => {
    const jest = thrownBy(() => jestExpect(holding('got')).toEqual(holding('wanted'))).message;
    const vitest = thrownBy(() => expect(List(['got'])).toEqual(Set(['wanted']))).message;
    for (const message of [jest, vitest]) {
      expect(stripVTControlCharacters(message)).toMatch(/got.*wanted|wanted.*got/s);
      expect(message).not.toMatch(/tail|shift/);
    }
  });

  test('of a snapshot too', () => {
    expect(format(holding('a'), { min: true })).toBe('{"at": [{"x": 0, "y": 0}], "words": ["a"]}');
    expect(List([Map({ a: 1 })])).toMatchInlineSnapshot(`
      [
        {
          "a": 1,
        },
      ]
    `);
  });

  test('with snapshotSerializer has classes and key types', () => {
    const value = Map([
      [7, Set()],
      [List([1]), Point()],
    ]);
    const plugins = [snapshotSerializer];
    expect(format(value, { plugins, min: true })).toBe(
      'PersistentMap {7 => PersistentSet {}, PersistentList [1] => Point {"x": 0, "y": 0}}',
    );
    expect(format([value], { plugins, min: true, maxDepth: 1 })).toBe('[[PersistentMap]]');
  });
});

test('snapshotSerializer refuses a value that its test does not accept', () => {
  const call = () => snapshotSerializer.serialize({});
  expect(call).toThrow(TypeError);
  expect(call).toThrow('Expected a value that `test` accepts');
});
