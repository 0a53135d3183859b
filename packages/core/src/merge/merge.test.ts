import fc from 'fast-check';
import Immutable from 'immutable';
import { describe, expect, test, vi } from 'vitest';
import { json, jsonKey } from '../../test/arbitraries.js';
import { deepFreeze } from '../../test/hostile.js';
import {
  equals,
  fromJS,
  List,
  merge,
  mergeWith,
  PathError,
  Map as PMap,
  Set as PSet,
  Record,
} from '../index.js';

const jsonObject = fc.array(fc.tuple(jsonKey, json), { maxLength: 5 }).map(Object.fromEntries);
const sum = (a, b) => a + b;
const Point = Record({ a: 0, b: 0, c: 0 }, 'Point');

const KEYED = {
  object: (fields) => fields,
  'native Map': (fields) => new Map(Object.entries(fields)),
  Map: PMap,
  'Immutable.js Map': Immutable.Map,
};

describe.each(Object.entries({ ...KEYED, Record: Point }))('into a %s', (_, make) => {
  const sources = Object.entries({ ...KEYED, pairs: Object.entries });

  test.each(sources)('from %s, the result has the kind of the target', (_, source) => {
    const target = deepFreeze(make({ a: 1, b: 2 }));
    const other = source({ b: 5, c: 7 });
    expect(equals(merge(target, other), make({ a: 1, b: 5, c: 7 }))).toBe(true);
    expect(equals(mergeWith(sum, target, other, other), make({ a: 1, b: 12, c: 14 }))).toBe(true);
  });

  test.each(sources)('what is there already, from %s, gives the target', (_, source) => {
    const target = make({ a: 1, b: Number.NaN });
    expect(merge(target, source({ b: Number.NaN }), null, undefined, target)).toBe(target);
    expect(mergeWith((old) => old, target, source({ a: 9 }))).toBe(target);
  });
});

test('on plain objects it is spread', () => {
  fc.assert(
    fc.property(jsonObject, jsonObject, jsonObject, (a, b, c) => {
      const merged = merge(deepFreeze(a), deepFreeze(b), c);
      expect(Object.entries(merged)).toEqual(Object.entries({ ...a, ...b, ...c }));
      expect([...PMap(a).merge(b, PMap(c))]).toEqual([
        ...new Map([a, b, c].flatMap((part) => Object.entries(part))),
      ]);
    }),
  );
});

test('it converts nothing, and writes undefined', () => {
  const inner = { x: [1] };
  expect(PMap({ a: 1 }).merge({ inner }).get('inner')).toBe(inner);
  expect(merge({ a: 1 }, { a: undefined })).toStrictEqual({ a: undefined });
});

test('the methods agree with Immutable.js', () => {
  const pairs = fc.array(fc.tuple(fc.nat(60), fc.nat(9)), { maxLength: 80 });
  fc.assert(
    fc.property(pairs, pairs, (a, b) => {
      // Into an empty map, Immutable.js forgets to ask the resolver about a repeated key.
      const [ours, theirs] = [PMap(a).set(-1, 0), Immutable.OrderedMap(a).set(-1, 0)];
      const resolve = (old, incoming, key) => old * 3 + incoming + key;
      expect([...ours.merge(b)]).toEqual([...theirs.merge(b)]);
      expect([...ours.mergeWith(resolve, b)]).toEqual([...theirs.mergeWith(resolve, b)]);
    }),
  );
});

test('between versions of a Map, each side keeps its own keys', () => {
  const base = PMap(Array.from({ length: 3000 }, (_, n) => [`k${n}`, n]));
  const ours = base.delete('k5').set('k6', 'ours').set('mine', 1);
  const theirs = base.delete('k7').set('k2000', 'theirs').set('yours', 2);
  expect([...ours.merge(theirs)]).toEqual([...new Map([...ours, ...theirs])]);
});

test('a resolver is asked about identical values too', () => {
  const map = PMap({ a: 2 });
  const resolve = vi.fn(sum);
  expect(map.mergeWith(resolve, map).get('a')).toBe(4);
  expect(resolve.mock.calls).toEqual([[2, 2, 'a']]);
});

test('a list or set gains the items', () => {
  expect(merge([1], [2], List([3]))).toEqual([1, 2, 3]);
  expect([...merge(PSet([[1]]), [[1], [2]])]).toEqual([[1], [2]]);
  expect([...merge(new Set([[1]]), [[1], [2]])]).toEqual([[1], [2]]);
});

test('keys that a plain target would lose are a PathError', () => {
  expect(() => merge({}, PMap().set(7, 1).set('7', 2))).toThrow(PathError);
  expect(() => merge({}, [[[1, 2], 'tuple']])).toThrow(PathError);
});

test('a call of the wrong shape is a TypeError', () => {
  for (const call of [
    () => merge(null, {}),
    () => merge(new Date(), {}),
    () => merge({}, 5),
    () => merge({}, 'text'),
    () => mergeWith({}, {}),
    () => PMap().mergeWith(undefined, {}),
  ]) {
    expect(call).toThrow(TypeError);
  }
});

test('a draft takes a merge in place', () => {
  const result = PMap({ a: 1 }).withMutations((draft) => {
    draft
      .set('b', 2)
      .merge({ c: 3 })
      .mergeDeep({ d: [1] });
    draft.mergeIn(['e'], { f: 4 });
  });
  expect(equals(result, fromJS({ a: 1, b: 2, c: 3, d: [1], e: { f: 4 } }))).toBe(true);
});

test('a Record takes plain fields for a nested Record, and knows when they are not new', () => {
  const Pin = Record({ at: Point() });
  const pin = Pin().merge({ at: { a: 1 } });
  expect(pin.at.equals(Point({ a: 1 }))).toBe(true);
  expect(pin.merge({ at: { a: 1 } })).toBe(pin);
});
