import fc from 'fast-check';
import Immutable from 'immutable';
import { describe, expect, test } from 'vitest';
import { equals, fromJS, LimitError, List, Map as PMap, Set as PSet, Record } from '#core';
import { anyValue, equalPair, json, jsonContainer } from '../../core/test/arbitraries.js';
import { deepFreeze, HOLDERS, nested, shared } from '../../core/test/hostile.js';
import { applyPatch, diff, toJSONPatch } from './index.js';

const range = (count) => Array.from({ length: count }, (_, index) => index);
const roundTrips = (a, b) => equals(applyPatch(deepFreeze(a), diff(a, deepFreeze(b))), b);
const overTheWire = (patch) => JSON.parse(JSON.stringify(toJSONPatch(patch)));

describe('applyPatch(a, diff(a, b)) equals b', () => {
  test('for any values', () => {
    fc.assert(fc.property(anyValue, anyValue, roundTrips), { numRuns: 2000 });
  });

  test('for JSON, also over the wire and across fromJS', () => {
    const law = (a, b) => {
      const wires = [diff(a, b), diff(fromJS(a), fromJS(b))].map(overTheWire);
      return wires.every(
        (wire) => equals(applyPatch(a, wire), b) && equals(applyPatch(fromJS(a), wire), fromJS(b)),
      );
    };
    fc.assert(fc.property(jsonContainer, json, law), { numRuns: 1000 });
  });

  const splices = fc.array(
    fc.tuple(fc.nat(1500), fc.nat(2), fc.array(fc.nat(3), { maxLength: 2 })),
    {
      maxLength: 6,
    },
  );

  test.each([
    ['arrays', (items) => items, (list, ...args) => list.toSpliced(...args)],
    ['Lists', List, (list, ...args) => list.splice(...args)],
    ['Immutable.js Lists', Immutable.List, (list, ...args) => list.splice(...args)],
  ])('for edited %s, in no more operations than were made', (_, make, splice) => {
    const law = (size, edits) => {
      const a = make(range(size).map((n) => n + 10));
      const b = edits.reduce((list, [at, count, items]) => splice(list, at, count, ...items), a);
      const made = edits.reduce((sum, [, count, items]) => sum + Math.max(count, items.length), 0);
      const patch = diff(a, b);
      return equals(applyPatch(a, patch), b) && patch.length <= made;
    };
    fc.assert(fc.property(fc.nat(1500), splices, law));
  });

  test('for lists with repeats, and for unrelated long ones', () => {
    const list = fc.array(fc.nat(2), { maxLength: 120, size: 'max' });
    fc.assert(fc.property(list, list, (a, b) => roundTrips(a, b) && roundTrips(List(a), List(b))));
    expect(roundTrips(range(20_000), range(25_000).reverse())).toBe(true);
  });

  test('for branches of a large Map and Set', () => {
    const edits = fc.array(fc.tuple(fc.nat(2200), fc.boolean()), { maxLength: 20 });
    const base = PMap(range(2000).map((n) => [`k${n}`, n]));
    const members = PSet(range(2000));
    const edited = (steps) => [
      steps.reduce((map, [n, keep]) => (keep ? map.set(`k${n}`, -n) : map.delete(`k${n}`)), base),
      steps.reduce((set, [n, keep]) => (keep ? set.add(n) : set.delete(n)), members),
    ];
    const law = (a, b) => equals(applyPatch(edited(a), diff(edited(a), edited(b))), edited(b));
    fc.assert(fc.property(edits, edits, law));
  });
});

test('equal values have no diff, whatever their order', () => {
  fc.assert(
    fc.property(equalPair, ([a, b]) => diff(a, b).length === 0),
    { numRuns: 500 },
  );
});

test.each([
  [{ d: new Date(0) }, { d: new Date(1) }, ['d'], new Date(1)],
  [1, 2, [], 2],
  [null, {}, [], {}],
  [[], {}, [], {}],
  [{ a: 1 }, { a: undefined }, ['a'], undefined],
  [[{ id: 1 }, { id: 2, n: 0 }], [{ id: 1 }, { id: 2, n: 1 }], [1, 'n'], 1],
])('%j to %j is one replace', (a, b, path, value) => {
  expect(diff(a, b)).toStrictEqual([{ op: 'replace', path, value }]);
});

test('records of two types are replaced whole', () => {
  const [A, B] = [Record({ n: 0 }), Record({ n: 0 })];
  expect(diff(A(), A({ n: 1 }))).toEqual([{ op: 'replace', path: ['n'], value: 1 }]);
  expect(diff(A(), B()).map(({ path }) => path)).toEqual([[]]);
});

test.each([0, 50_000, 100_000])('one insert at %i of a long list is one operation', (at) => {
  const items = range(100_000);
  const expected = [{ op: 'add', path: [at], value: 'new' }];
  const list = List(items);
  expect(diff(items, items.toSpliced(at, 0, 'new'))).toEqual(expected);
  expect(diff(list, list.insert(at, 'new'))).toEqual(expected);
  expect(diff(list.insert(at, 'new'), list)).toEqual([{ op: 'remove', path: [at] }]);
});

test('a block put into a long list costs its own length', () => {
  const list = List(range(5000));
  expect(diff(list, list.splice(7, 0, ...Array(3000).fill('new')))).toHaveLength(3000);
});

describe.each(Object.entries(HOLDERS))('limits, on %s', (_, hold) => {
  test('1,000 levels work, and more are a LimitError', () => {
    const [a, b] = [nested(1000, hold, 1), nested(1000, hold, 2)];
    expect(equals(applyPatch(a, diff(a, b)), b)).toBe(true);
    expect(() => diff(nested(1001, hold, 1), nested(1001, hold, 2))).toThrow(LimitError);
  });

  test('2^40 shared nodes give a short patch', () => {
    const [a, b] = [shared(hold, 1), shared(hold, 2)];
    expect(diff(a, shared(hold, 1))).toEqual([]);
    expect(equals(applyPatch(a, diff(a, b), { maxNodes: Infinity }), b)).toBe(true);
  });
});

test("a record's undefined field is removed only if that is its default", () => {
  const Type = Record({ blank: undefined, filled: 1 });
  const [a, b] = [Type({ blank: 1 }), Type({ filled: undefined })];
  expect(diff(a, b).map(({ op }) => op)).toEqual(['remove', 'replace']);
  expect(diff(b, a).map(({ op }) => op)).toEqual(['add', 'replace']);
  expect([roundTrips(a, b), roundTrips(b, a)]).toEqual([true, true]);
  expect(diff(b, Type({ filled: undefined }))).toEqual([]);
});
