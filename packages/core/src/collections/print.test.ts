import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { List, Map, Set } from '../index.js';

test('toString prints plain data structurally, whatever its keys', () => {
  const data = [{ toString: 1 }, Object.create(null), [1, 'a']];
  expect(`${List(data)}`).toBe('List [ { "toString": 1 }, {}, [ 1, "a" ] ]');
});

test('the console shows contents, not nodes', () => {
  expect(inspect(Map({ a: List([1, Set(['b'])]) }), { breakLength: Infinity })).toBe(
    "PersistentMap(1) { 'a' => PersistentList(2) [ 1, PersistentSet(1) { 'b' } ] }",
  );
});

test('join shows items that the engine cannot convert', () => {
  const items = [{ toString: 1 }, [Object.create(null), null], Symbol('s')];
  expect(List(items).join(';')).toBe('[object Object];[object Object],;Symbol(s)');
});
