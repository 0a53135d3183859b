import Immutable from 'immutable';
import { describe, expect, test } from 'vitest';
import { deepFreeze, thrownBy } from '../../test/hostile.js';
import {
  appendIn,
  deleteIn,
  each,
  equals,
  fromJS,
  getIn,
  LimitError,
  Map as PMap,
  Set as PSet,
  path,
  Record,
  selectIn,
  setIn,
  toJS,
  updateIn,
} from '../index.js';

describe.each([
  ['plain data', deepFreeze],
  ['our collections', fromJS],
  ['Immutable.js', Immutable.fromJS],
])('each, on %s', (_, from) => {
  function expectResult(actual, expected) {
    expect(toJS(actual)).toStrictEqual(expected);
    expect(equals(actual, from(expected))).toBe(true);
  }

  test('selects in order, and passes over what does not match', () => {
    const root = from({ rows: [{ n: 1 }, {}, null, 'text', { n: undefined }, { n: 2 }] });
    expect(selectIn(root, ['rows', each, 'n'])).toEqual([1, undefined, 2]);
    expect(selectIn(root, path([each, each, each]))).toEqual([1, undefined, 2]);
    expect(selectIn(root, ['missing', each])).toEqual([]);
  });

  test('a star in text is an ordinary key', () => {
    expect(selectIn(from({ '*': 1, a: 2 }), '*')).toEqual([1]);
  });

  test("reduces every element to one platform's id", () => {
    const root = from({ login: { ok: { mac: 1, win: 2 } }, home: { go: { mac: 3, win: 4 } } });
    const mac = updateIn(root, [each, each], (ids) => getIn(ids, 'mac'));
    expectResult(mac, { login: { ok: 1 }, home: { go: 3 } });
  });

  test('sets and appends under every child', () => {
    expectResult(setIn(from([{ n: 1 }, {}, null]), [each, 'n'], 0), Array(3).fill({ n: 0 }));
    expectResult(appendIn(from({ a: [1], b: null }), [each], 2), { a: [1, 2], b: [2] });
  });

  test('deletes from every child, or every child', () => {
    expectResult(deleteIn(from([{ a: 1, b: 2 }, { a: 3 }]), [each, 'a']), [{ b: 2 }, {}]);
    expectResult(deleteIn(from({ a: [1, 2], b: { c: 1 } }), [each, each]), { a: [], b: {} });
  });

  test('prune closes the gaps that it makes', () => {
    const root = from([{ a: 1 }, { a: 1, b: 2 }, { a: 1 }, {}, { b: 3 }]);
    expectResult(deleteIn(root, [each, 'a'], { prune: true }), [{ b: 2 }, {}, { b: 3 }]);
  });

  test('shares the children that do not change', () => {
    const root = from({ rows: [{ n: 0 }, { n: 1 }], none: [] });
    expect(getIn(setIn(root, ['rows', each, 'n'], 0), 'rows[0]')).toBe(getIn(root, 'rows[0]'));
    expect(updateIn(root, ['rows', each, 'n'], (n) => n)).toBe(root);
    expect(setIn(root, ['none', each], 1)).toBe(root);
    expect(setIn(root, ['missing', each], 1)).toBe(root);
  });

  test('an error names the child at fault', () => {
    const root = from({ a: [{}, { x: 5 }] });
    expect(thrownBy(() => setIn(root, [each, each, 'x', 'y'], 1)).path).toEqual(['a', 1, 'x', 'y']);
    expect(thrownBy(() => appendIn(root, [each, each, 'x'], 1)).path).toEqual(['a', 1, 'x']);
  });
});

test.each([
  ['native Map', (a, b) => new Map(Object.entries({ a, b }))],
  ['native Set', (a, b) => new Set([a, b])],
  ['Set', (a, b) => PSet([a, b])],
  ['Map with tuple keys', (a, b) => PMap().set([1], a).set([2], b)],
  [
    'Record',
    (
      (Pair) => (a, b) =>
        Pair({ a, b })
    )(Record({ a: 0, b: 0 })),
  ],
  [
    'Immutable.js Record',
    (
      (Pair) => (a, b) =>
        Pair({ a, b })
    )(Immutable.Record({ a: 0, b: 0 })),
  ],
  ['Immutable.js OrderedSet', (a, b) => Immutable.OrderedSet([a, b])],
  ['object with reserved keys', (a, b) => ({ ['__proto__']: a, [Symbol.for('b')]: b })],
])('each visits the children of a %s', (_, make) => {
  const root = make(1, 2);
  const updated = updateIn(root, [each], (n) => n + 1);
  expect(equals(updated, make(2, 3))).toBe(true);
  expect(selectIn(root, [each])).toEqual([1, 2]);
});

test('deleting each field of a Record gives its defaults', () => {
  for (const Point of [Record({ x: 0, y: 0 }), Immutable.Record({ x: 0, y: 0 })]) {
    expect(toJS(deleteIn(Point({ x: 1, y: 2 }), [each]))).toEqual({ x: 0, y: 0 });
  }
});

test('a write whose wildcards match too much is refused before any updater runs', () => {
  const wide = Array(4000).fill(Array(4000).fill(0));
  const updater = () => expect.unreachable();
  expect(() => updateIn(wide, [each, each], updater)).toThrow(LimitError);
});
