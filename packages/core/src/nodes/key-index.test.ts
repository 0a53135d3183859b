/** Histories that reach the rare corners of the hint tables and the overflow. */
import { expect, test } from 'vitest';
import { assertItems, span } from '../../test/collections.js';
import { checkMap } from '../../test/invariants.js';
import { hash, Map, Set } from '../index.js';
import { slotsWithHash } from './overflow.js';

const names = (from, to) => span(from, to).map((id) => `k${id}`);
const grown = (map, keys) => keys.reduce((next, key) => next.set(key, 0), map);
const readded = (map, keys) => keys.reduce((next, key) => next.delete(key).set(key, 1), map);

test.each([
  ['text', names(0, 20)],
  ['consecutive integers', span(5, 25)],
  ['both', [...names(0, 2), ...span(5, 25), ...names(2, 4)]],
])('a bulk build of %s notices one repeat, wherever it lies', (_, distinct) => {
  for (const twin of distinct) {
    for (const place of span(0, distinct.length + 1)) {
      const keys = distinct.toSpliced(place, 0, twin);
      const pairs = keys.map((key, index) => [key, index]);
      const model = new globalThis.Map(pairs);
      assertItems(Set(keys), [...model.keys()]);
      assertItems(Map(pairs).values(), [...model.values()]);
    }
  }
});

test('a version that hands its tables over twice gives both heirs its second hints', () => {
  let map = readded(grown(Map(), names(0, 17)), ['k3']);
  let heir = map;
  for (let id = 17; heir.data.keys.hints === map.data.keys.hints; id++) {
    [map, heir] = [heir, heir.set(`k${id}`, 0)];
  }
  const other = map.set('other', 0);
  expect(other.data.keys.hints).not.toBe(map.data.keys.hints);
  expect([other, heir, map].map((version) => version.get('k3'))).toEqual([1, 1, 1]);
});

test('the second table grows with a Map that never needed a first', () => {
  const map = readded(grown(Map(), span(0, 1000)), span(0, 400).reverse());
  checkMap(map);
  expect(map.data.keys.overflow).toBeUndefined();
});

test('keys that other branches have taken all hints for do not stay in the overflow', () => {
  const root = Map(names(0, 100).map((key) => [key, 0]));
  const contested = names(100, 280);
  for (const first of [['a'], ['a', 'b']]) grown(root, [...first, ...contested]);
  expect(grown(root, contested.slice(0, 50)).data.keys.strays).toBe(50);
  const map = grown(root, contested);
  checkMap(map);
  expect(map.data.keys.strays).toBe(0);
});

test('a key that is added again and again takes one place in the overflow', () => {
  const map = readded(grown(Map(), names(0, 200)), Array(50).fill('k7'));
  expect(slotsWithHash(map.data.keys.overflow, hash('k7'))).toEqual([249]);
});
