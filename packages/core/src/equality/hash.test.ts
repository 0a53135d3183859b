import fc from 'fast-check';
import Immutable from 'immutable';
import { expect, test } from 'vitest';
import { anyValue } from '../../test/arbitraries.js';
import { collidingStrings, deepFreeze, HOLDERS, KEY_HOLDERS } from '../../test/hostile.js';
import { hash, List, Map as PMap, Set as PSet } from '../index.js';

const COUNT = 4096;
const strings = collidingStrings(12);

test('a hash is a 32-bit integer, and the same each time', () => {
  fc.assert(fc.property(anyValue, (value) => Object.is(hash(value), hash(value) | 0)));
});

test.each([
  ['integers', (n) => n],
  ['multiples of 2^32', (n) => n * 2 ** 32],
  ['fractions', (n) => n / COUNT],
  ['bigints', (n) => BigInt(n) << 64n],
  ['strings of Aa and BB', (n) => strings[n]],
  ['tuples of such strings', (n) => [strings[n], strings[n]]],
  ['long strings that differ in the middle', (n) => `${'x'.repeat(200)}${n}${'x'.repeat(200)}`],
  ['points of a grid', (n) => [n >> 6, n & 63]],
  ['objects with one sum', (n) => ({ x: n, y: COUNT - n })],
  ['objects that map a key to itself', (n) => ({ [n]: `${n}` })],
  ['Lists with one sum', (n) => List([n, COUNT - n])],
  ['Sets with one sum', (n) => PSet([n, -n])],
  ['Maps of a key to itself', (n) => PMap([[n, n]])],
  ['native Maps of a key to itself', (n) => new Map([[n, n]])],
  ['dates', (n) => new Date(n * 86_400_000)],
  ['bytes', (n) => Uint8Array.of(n >> 6, n & 63)],
  ['instances', () => new (class {})()],
  ['functions', () => () => {}],
])('%s are spread out', (_, make) => {
  const hashes = Array.from({ length: COUNT }, (_, n) => hash(make(n)));
  expect(new Set(hashes).size).toBeGreaterThan(COUNT - 8);
  // Tables go by the low bits. Random ones would fill 63% of the cells.
  expect(new Set(hashes.map((hashed) => hashed & (COUNT - 1))).size).toBeGreaterThan(COUNT * 0.55);
});

test('a Set of tuples of colliding strings reads each a fixed number of times', () => {
  let reads = 0;
  const get = (target, key) => {
    if (key === '0') reads++;
    return target[key];
  };
  expect(PSet(strings.map((text) => new Proxy([text], { get }))).size).toBe(COUNT);
  expect(reads).toBeLessThan(COUNT * 8);
});

test('a Set holds equal tuples once', () => {
  const tuple = () => [4, 2];
  expect(PSet([tuple(), tuple()]).size).toBe(1);
});

test.each(Object.entries({ ...HOLDERS, ...KEY_HOLDERS }))(
  'the hash of a large %s follows a change in what it holds',
  (_, hold) => {
    const make = (leaf) => hold(List([...Array(1000).keys(), leaf]));
    for (const [leaf, change, changed] of [
      [{ n: 1 }, (object) => object.n++, { n: 2 }],
      [[], (array) => array.push(1), [1]],
      [new Date(1), (date) => date.setTime(2), new Date(2)],
      [new Set(), (set) => set.add(1), new Set([1])],
    ]) {
      const value = make(leaf);
      const before = hash(value);
      change(leaf);
      expect(hash(value)).toBe(hash(make(changed)));
      expect(hash(value)).not.toBe(before);
    }
  },
);

test('frozen collections can be hashed', () => {
  expect(Object.freeze(PMap({ a: 1 })).hashCode()).toBe(hash(PMap({ a: 1 })));
  const large = () => List(Array(1000).keys());
  expect(deepFreeze(large()).hashCode()).toBe(hash(large()));
});

test('our collections serve as keys in Immutable.js, and the reverse', () => {
  expect(Immutable.Set(Array.from({ length: 40 }, (_, n) => List([n % 20]))).size).toBe(20);
  expect(PSet(Array.from({ length: 40 }, (_, n) => Immutable.List([n % 20]))).size).toBe(20);
});
