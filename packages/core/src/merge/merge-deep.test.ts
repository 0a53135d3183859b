import fc from 'fast-check';
import Immutable from 'immutable';
import { describe, expect, test } from 'vitest';
import { json, jsonKey } from '../../test/arbitraries.js';
import { cyclic, deepFreeze, HOLDERS, nested, shared, thrownBy } from '../../test/hostile.js';
import {
  accumulate,
  concatLists,
  equals,
  fromJS,
  getIn,
  LimitError,
  List,
  mergeDeep,
  mergeDeepWith,
  Map as PMap,
  Record,
  toJS,
  unionLists,
} from '../index.js';

const jsonObject = fc
  .array(fc.tuple(jsonKey, json), { maxLength: 5 })
  .map((entries) => deepFreeze(Object.fromEntries(entries)));

const isDictionary = (value) => typeof value === 'object' && value && !Array.isArray(value);

function naive(a, b) {
  if (!isDictionary(a) || !isDictionary(b)) return b;
  const merged = Object.entries(b).map(([key, value]) => [
    key,
    Object.hasOwn(a, key) ? naive(a[key], value) : value,
  ]);
  return Object.fromEntries([...Object.entries(a), ...merged]);
}

describe('laws', () => {
  const forAll = (check) => fc.assert(fc.property(jsonObject, jsonObject, check), { numRuns: 500 });

  test('it agrees with a naive version', () => {
    forAll((a, b) => JSON.stringify(mergeDeep(a, b)) === JSON.stringify(naive(a, b)));
  });

  test('it is idempotent, by reference', () => {
    forAll((a, b) =>
      [a, fromJS(a)].every((target) => {
        const merged = mergeDeep(target, b);
        return mergeDeep(merged, structuredClone(b)) === merged;
      }),
    );
  });

  test.each([
    ['mergeDeep', mergeDeep],
    ['with concatLists', (...args) => mergeDeepWith(concatLists, ...args)],
    ['with unionLists', (...args) => mergeDeepWith(unionLists, ...args)],
    ['with accumulate', (...args) => mergeDeepWith(accumulate, ...args)],
  ])('%s commutes with fromJS', (_, mergeInto) => {
    forAll((a, b) => {
      const expected = fromJS(mergeInto(a, b));
      return [b, fromJS(b)].every((source) => equals(mergeInto(fromJS(a), source), expected));
    });
  });
});

test('lists, and anything of another kind, are replaced', () => {
  const tagged = { tags: ['x'], at: new Date(1) };
  expect(mergeDeep(tagged, { tags: ['x'], at: new Date(1) })).toBe(tagged);
  expect(mergeDeep({ t: [1, 2, 3] }, { t: [9] })).toEqual({ t: [9] });
  expect(mergeDeep({ v: [] }, { v: { k: 1 } })).toStrictEqual({ v: { k: 1 } });
  const s = new Set([1]);
  expect(mergeDeep({}, { s }).s).toBe(s);
  expect(mergeDeep([1, 2], [3])).toEqual([3]);
  expect(equals(mergeDeep(List([1]), [[3]]), fromJS([[3]]))).toBe(true);
});

test('undefined is skipped, and null is a value', () => {
  const merged = mergeDeep({ a: 1, b: { c: 2 } }, { a: undefined, b: null, d: undefined }, null);
  expect(merged).toStrictEqual({ a: 1, b: null });
});

test('untouched parts are shared, and each container keeps its kind', () => {
  const root = { same: {}, a: new Map([['b', PMap({ c: Immutable.Map({ d: 1 }) })]]) };
  const merged = mergeDeep(root, fromJS({ a: { b: { c: { e: [2] } } } }), {
    a: { b: { c: { f: [3] } } },
  });
  expect(merged.same).toBe(root.same);
  expect(Immutable.List.isList(merged.a.get('b').get('c').get('f'))).toBe(true);
  expect(toJS(merged.a.get('b'))).toEqual({ c: { d: 1, e: [2], f: [3] } });
});

test('a plain container under a persistent parent stays plain', () => {
  const merged = PMap({ list: [1], object: { a: 1 } }).mergeDeep({
    list: [[2]],
    object: { b: [3] },
  });
  expect(merged.toObject()).toStrictEqual({ list: [[2]], object: { a: 1, b: [3] } });
});

test('no prototype is touched', () => {
  const source = JSON.parse('{"__proto__":{"admin":1},"constructor":{"prototype":{"admin":1}}}');
  const merged = mergeDeep({}, source, source);
  expect(Object.keys(merged)).toEqual(['__proto__', 'constructor']);
  expect([merged.admin, {}.admin]).toEqual([undefined, undefined]);
});

test('text joins, lists grow and maps merge', () => {
  const notes = { text: 'a', list: [1], map: { x: 'p' }, n: 1 };
  const expected = { text: 'aa', list: [1, 1], map: { x: 'pp' }, n: 1 };
  expect(mergeDeepWith(accumulate, notes, notes)).toEqual(expected);
  expect(fromJS(notes).mergeDeepWith(accumulate, notes).toJS()).toEqual(expected);
});

test('the resolver gets the key, and decides every conflict but that of two keyed containers', () => {
  const calls = [];
  const resolve = (...args) => calls.push(args);
  mergeDeepWith(resolve, { a: { b: 1, c: [] }, d: {} }, { a: { b: 2, c: [1], e: 3 }, d: null });
  expect(calls).toEqual([
    [1, 2, 'b'],
    [[], [1], 'c'],
    [{}, null, 'd'],
  ]);
});

test('Records merge in place of their fields, and a refusal has the whole path', () => {
  class Geo extends Record({ lat: 0, lon: 0 }) {}
  const root = { first: {}, a: PMap({ at: new Geo({ lon: 5 }) }) };
  const at = mergeDeep(root, { a: { at: { lat: 3 } } }).a.get('at');
  expect([at instanceof Geo, at.lat, at.lon]).toEqual([true, 3, 5]);
  const error = thrownBy(() => mergeDeep(root, { first: { x: 1 }, a: { at: { alt: 1 } } }));
  expect(error).toMatchObject({ name: 'ValidationError', path: ['a', 'at', 'alt'] });
});

describe.each(['object', 'native Map', 'Map', 'Record'])('limits, on %s', (name) => {
  const hold = HOLDERS[name];
  const key = name.endsWith('Map') ? 0 : '0';

  test('1,000 levels merge, and more are a LimitError', () => {
    const merged = mergeDeep(nested(1000, hold, 1), nested(1000, hold, 2));
    expect(getIn(merged, Array(1000).fill(key))).toBe(2);
    expect(() => mergeDeep(nested(1001, hold, 1), nested(1001, hold, 2))).toThrow(LimitError);
  });

  test('2^40 shared nodes are merged once', () => {
    const sum = (a, b) => a + b;
    const [a, b] = [shared(hold, 1), shared(hold, 2)];
    expect(equals(mergeDeep(a, b), b)).toBe(true);
    expect(equals(mergeDeepWith(sum, a, b), shared(hold, 3))).toBe(true);
  });
});

test('a cycle is a LimitError', () => {
  const [a, b] = [{}, {}];
  a.self = a;
  b.self = b;
  expect(() => mergeDeep(a, b)).toThrow(LimitError);
  expect(() => PMap().mergeDeep({ a: cyclic() })).toThrow(LimitError);
});
