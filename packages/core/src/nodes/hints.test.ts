/** What related versions share must not keep memory alive, cost time again and again, or show. */
import { isDeepStrictEqual } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import fastDeepEqual from 'fast-deep-equal/es6/index.js';
import { describe, expect, test } from 'vitest';
import { deepFreeze, span } from '../../test/collections.js';
import { checkMap } from '../../test/invariants.js';
import { fromJS, List, Map, Record, Set } from '../index.js';

const names = (from, to) => span(from, to).map((id) => `k${id}`);
const grown = (map, keys) => keys.reduce((next, key) => next.set(key, 0), map);
const hintsOf = (map) => map.data.keys.hints;
const retained = (map, keys) => keys.filter((key) => hintsOf(map)?.get(key) !== undefined).length;

describe('a small version keeps no large one alive', () => {
  const many = names(100, 5000);

  test.each([
    ['a line of descendants', (map) => grown(map, many)],
    ['one batch', (map) => map.withMutations((mutable) => grown(mutable, many))],
    ['many branches', (map) => many.map((key) => map.set(key, 0))],
  ])('after %s', (_, grow) => {
    for (const size of [0, 5, 20, 100]) {
      const small = grown(Map(), names(0, size));
      grow(small);
      expect(retained(small, many)).toBeLessThanOrEqual(size * 4);
    }
  });

  test('after a long run of integers, and many second hints', () => {
    const small = grown(Map(), span(0, 20));
    const readded = (map, keys) => keys.reduce((next, key) => next.delete(key).set(key, 1), map);
    const ids = span(20, 5000);
    const large = readded(grown(readded(grown(small, ids), ids.slice(4000).reverse()), many), many);
    checkMap(large);
    const seconds = [...ids, ...many].filter((key) => hintsOf(small).second(key) !== undefined);
    expect(seconds.length).toBeLessThan(100);
  });

  test('after it has shrunk', () => {
    const small = grown(Map(), many).deleteAll(many.slice(20));
    expect(retained(small, many)).toBeLessThan(200);
    expect(hintsOf(small.deleteAll(many))).toBeUndefined();
  });

  test("and lets a descendant's objects, and deleted ones, be collected", async () => {
    setFlagsFromString('--expose-gc');
    const collect = runInNewContext('gc');
    const references = [];
    const watched = (value) => references[references.push(new WeakRef(value)) - 1].deref();
    const small = grown(Map(), names(0, 20));
    const shrunk = (() =>
      small
        .set(watched([1]), watched({}))
        .set('text', watched({}))
        .deleteAll([[1], 'text']))();
    // A WeakRef holds its target until the current job ends.
    await new Promise((resolve) => setTimeout(resolve));
    collect();
    expect(references.map((reference) => reference.deref())).toEqual(Array(3).fill(undefined));
    expect(shrunk.equals(small)).toBe(true);
  });
});

describe('repeating a write on one version does not repeat a rebuild', () => {
  /** The last version before `write` makes a new hint table, and the write that did it. */
  function brink(map, write) {
    for (let step = 0; step < 20_000; step++) {
      const next = write(map, step);
      if (hintsOf(next) !== hintsOf(map)) return [map, step];
      map = next;
    }
    return expect.unreachable('no rebuild');
  }

  test.each([
    ['an insert into a full table', (map, step) => map.set(`new${step}`, 0)],
    ['a delete among tombstones', (map, step) => map.delete(`k${step}`)],
    ['a delete and a re-insert', (map, step) => map.delete(`k${step}`).set(`k${step}`, 1)],
  ])('%s', (_, write) => {
    const [map, step] = brink(Map(names(0, 1000).map((key) => [key, 0])), write);
    const results = span(0, 2000).map(() => write(map, step));
    const rebuilds = results.filter((result) => hintsOf(result) !== hintsOf(map));
    // A rebuild costs O(size), so this bounds the average work for one write.
    expect((rebuilds.length * map.size) / results.length).toBeLessThan(16);
    [results.at(-1), ...rebuilds].forEach(checkMap);
  });

  test('a queue stays compact, with a bounded amount of rebuilding', () => {
    let map = grown(Map(), names(0, 200));
    let rebuilds = 0;
    for (const id of span(0, 5000)) {
      const next = map.delete(`k${id}`).set(`k${id + 200}`, 0);
      if (hintsOf(next) !== hintsOf(map)) rebuilds++;
      map = next;
    }
    expect(rebuilds).toBeLessThan(60);
    expect(map.data.count).toBeLessThan(500);
  });
});

describe('what changes inside is invisible', () => {
  test('a frozen collection can be hashed', () => {
    expect(Object.freeze(Map({ a: 1 })).hashCode()).toBe(Map({ a: 1 }).hashCode());
  });

  test('every version may be deeply frozen', () => {
    const keys = [...names(0, 300), [1], 2.5];
    const step = (write) => (collection, key) => deepFreeze(write(collection, key));
    const add = step((map, key) => map.set(key, 0));
    const remove = step((map, key) => map.delete(key));
    const full = keys.reduce(add, Map());
    const again = keys.reduce(add, keys.slice(5).reduce(remove, full));
    expect(again.withMutations((mutable) => grown(mutable, keys)).hashCode()).toBe(full.hashCode());
    expect(deepFreeze(Set(keys)).union(keys, ['new']).delete([1]).size).toBe(keys.length);
    const insert = step((list, key) => list.insert(list.size >> 1, key).push(key));
    expect(keys.reduce(insert, List()).size).toBe(keys.length * 2);
  });

  test("lookups, hashing and descendants' writes change no property", () => {
    const map = fromJS(Object.fromEntries(names(0, 400).map((key) => [key, 0])));
    const before = structuredClone(map);
    map.hashCode();
    grown(map, names(300, 3000)).deleteAll(names(0, 2000));
    expect(structuredClone(map)).toEqual(before);
  });

  test('code that compares properties never takes different collections for equal', () => {
    const shallowEqual = (a, b) =>
      Object.keys(a).length === Object.keys(b).length &&
      Object.keys(a).every((key) => Object.is(a[key], b[key]));
    const large = grown(Map(), names(0, 100));
    const Point = Record({ x: 0 });
    const values = [
      ...[Map(), Map({ a: 1 }), Map({ a: '1' }), Map({ b: 1 }), Set(), Set([1]), Set([2])],
      ...[List(), List([1]), List([() => 1]), List([() => 1]), Point(), Point({ x: 1 })],
      ...[large, large.set('k1', 1), large.delete('k1'), large.set('x', 0), large.set('y', 0)],
    ];
    for (const same of [shallowEqual, fastDeepEqual, isDeepStrictEqual]) {
      for (const a of values) expect(values.filter((b) => same(a, b))).toHaveLength(1);
    }
  });
});
