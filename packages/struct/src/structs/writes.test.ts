import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import {
  appendIn,
  deleteIn,
  each,
  equals,
  fromJS,
  List,
  merge,
  mergeDeep,
  mergeDeepIn,
  Map as PMap,
  setIn,
  toJS,
  updateIn,
  ValidationError,
  VarveError,
} from '#core';
import { COMPILE_AFTER } from '../../../core/src/base/code-generation.js';
import { allPaths, json } from '../../../core/test/arbitraries.js';
import { thrownBy } from '../../../core/test/hostile.js';
import { applyPatch, diff, reconcile } from '../../../patch/src/index.js';
import { boxOf } from '../../test/helpers.js';
import { extras, struct, t } from '../index.js';

class Item extends struct('Item', { id: t.integer, note: t.optional(t.string, '') }) {}

class Order extends struct('Order', {
  name: t.string,
  items: t.check(t.list(Item), (items) => items.size > 0, 'expected an item'),
  stock: t.optional(t.map(t.list(t.integer)), {}),
  labels: t.optional(t.set(t.string), []),
  at: t.optional(t.date),
}) {}

const input = {
  name: 'A',
  items: [{ id: 1 }],
  stock: { tea: [1] },
  labels: ['x'],
  at: '2020-01-01',
};
const order = Order.parse(input);
const root = { orders: List([order]) };
const here = (...keys) => ['orders', 0, ...keys];

test.each([
  ['setIn', () => setIn(root, here('items', 0, 'id'), 'x'), ['items', 0, 'id']],
  ['setIn, into a map', () => setIn(root, here('stock', 'tea', 0), 'x'), ['stock', 'tea', 0]],
  ['setIn, past a field', () => setIn(root, here('at2', 'x'), 1), ['at2']],
  [
    'updateIn with each',
    () => updateIn(root, here('items', each, 'id'), String),
    ['items', 0, 'id'],
  ],
  ['appendIn', () => appendIn(root, here('items'), {}), ['items', 1, 'id']],
  ['deleteIn', () => deleteIn(root, here('name')), ['name']],
  ['deleteIn, against a check', () => deleteIn(root, here('items', 0)), ['items']],
  ['deleteIn with each', () => deleteIn(root, here('items', 0, each)), ['items', 0, 'id']],
  ['mergeDeepIn', () => mergeDeepIn(root, here(), { stock: { tea: 1 } }), ['stock', 'tea']],
  [
    'applyPatch',
    () => applyPatch(root, [{ op: 'add', path: '/orders/0/items/-', value: 1 }]),
    ['items', 1],
  ],
  [
    'applyPatch, moving',
    () => applyPatch(root, [{ op: 'move', from: '/orders/0/name', path: '/x' }]),
    ['name'],
  ],
])('%s from an outer root is refused, with the whole path', (_, write, path) => {
  expect(thrownBy(write)).toMatchObject({ name: 'ValidationError', path: here(...path) });
});

test('a merge lists all its problems', () => {
  const { issues } = thrownBy(() => order.merge({ name: 1, nope: 2, at: 'soon' }));
  expect(issues.map(({ path }) => path)).toEqual([['name'], ['nope'], ['at']]);
});

test('no write of any value at any place makes an invalid struct', () => {
  const WRITES = [
    setIn,
    appendIn,
    mergeDeepIn,
    (target, path) => deleteIn(target, path, { prune: true }),
    (target, path, value) => applyPatch(target, [{ op: 'add', path, value }]),
  ];
  const paths = allPaths(input).slice(1);
  const law = (write, path, value) => {
    let result = order;
    const error = thrownBy(() => {
      result = write(order, path, value);
    });
    if (error) return error instanceof VarveError || write === mergeDeepIn;
    return result instanceof Order && equals(result, Order.parse(toJS(result)));
  };
  fc.assert(fc.property(fc.constantFrom(...WRITES), fc.constantFrom(...paths), json, law), {
    numRuns: 2000,
  });
});

test('a write converts plain input, keeps the class, and leaves the original', () => {
  const next = appendIn(order, 'items', { id: 2 }).setIn(['stock', 7], [3]).delete('labels');
  expect([next instanceof Order, next.items.get(1) instanceof Item]).toEqual([true, true]);
  expect(equals(next.stock, fromJS({ tea: [1], 7: [3] }))).toBe(true);
  expect([next.labels.size, order.labels.size, order.items.size]).toEqual([0, 1, 1]);
  expect(() => order.setIn(['stock', [1, 2]], [])).toThrow(ValidationError);
});

test('what is there already gives the struct itself', () => {
  expect(merge(order, input)).toBe(order);
  expect(mergeDeep(order, input)).toBe(order);
  expect(reconcile(order, Order.parse(input))).toBe(order);
  expect(order.set('name', 'A')).toBe(order);
});

test('a draft is copied, not stored', () => {
  let next = order;
  List().withMutations((draft) => {
    next = order.set('items', draft.push(Item.of(5)));
    draft.push('invalid');
  });
  expect(next.items.toArray()).toEqual([Item.of(5)]);
});

test('a patch is checked on its outcome, and carries extras', () => {
  const swap = [
    { op: 'remove', path: '/items/0' },
    { op: 'add', path: '/items/0', value: { id: 9 } },
  ];
  expect(applyPatch(order, swap).items.toArray()).toEqual([Item.of(9)]);
  expect(() => applyPatch(order, [{ op: 'replace', path: '', value: {} }])).toThrow(
    ValidationError,
  );
  const Kept = struct('Kept', { id: t.integer }, { unknownKeys: 'keep' });
  const [a, b] = [Kept.parse({ id: 1, x: 1 }), Kept.parse({ id: 2, y: 2 })];
  expect(equals(applyPatch(a, diff(a, b)), b)).toBe(true);
});

test('an extra key must be a string', () => {
  const kept = struct('Kept', {}, { unknownKeys: 'keep' }).parse({});
  expect(() => applyPatch(kept, [{ op: 'add', path: [Symbol()], value: 1 }])).toThrow(
    'unknown field',
  );
});

describe('a set that has run often enough to be compiled', () => {
  function afterManySets(options) {
    let counter = struct('Counter', { n: t.integer }, options).parse({ n: 0, more: 1 });
    for (let n = 1; n <= 2 * COMPILE_AFTER; n++) counter = counter.set('n', n);
    return counter;
  }

  test('still runs validate', () => {
    const counter = afterManySets({ validate: ({ n }) => n < 0 && 'expected no debt' });
    expect(() => counter.set('n', -1)).toThrow('expected no debt');
  });

  test('still keeps the extras', () => {
    expect(toJS(extras(afterManySets({ unknownKeys: 'keep' })))).toEqual({ more: 1 });
  });
});

describe('a write checks only what changed', () => {
  const seen = vi.fn(() => true);
  const counted = t.check(t.integer, seen, 'never');
  const Big = struct('Big', {
    list: t.list(counted),
    map: t.map(t.list(counted)),
    members: t.set(counted),
    n: counted,
  });
  const numbers = Array.from({ length: 100_000 }, (_, n) => n);
  const map = PMap(numbers.slice(0, 1000).map((n) => [`k${n}`, [n, n]]));
  const big = Big.of(numbers, map, numbers, 0);

  test.each([
    ['push', 1, (s) => s.update('list', (list) => list.push(-1))],
    ['appendIn', 2, (s) => appendIn(s, 'list', -1, -2)],
    ['unshift', 1, (s) => s.update('list', (list) => list.unshift(-1))],
    ['insert', 1, (s) => s.update('list', (list) => list.insert(50_000, -1))],
    ['deleteIn', 0, (s) => s.deleteIn('list[777]')],
    ['reverse', 0, (s) => s.update('list', (list) => list.reverse())],
    ['setIn, on a list', 1, (s) => s.setIn('list[777]', -1)],
    ['setIn, on a list in a map', 1, (s) => s.setIn('map.k5[1]', -1)],
    ['mergeDeep', 1, (s) => s.mergeDeep({ map: { fresh: [-1] } })],
    ['add', 1, (s) => s.update('members', (set) => set.add(-1))],
    ['another field', 1, (s) => s.set('n', -1)],
  ])('%s', (_, checks, write) => {
    seen.mockClear();
    expect(write(big)).not.toBe(big);
    expect(seen).toHaveBeenCalledTimes(checks);
  });

  test('but it misses no bad item, wherever it is put', () => {
    const small = Big.of(numbers.slice(0, 2000), {}, [], 0);
    const law = (at, count) =>
      thrownBy(() => small.set('list', small.list.splice(at, count, 'bad'))).path[1] === at;
    fc.assert(fc.property(fc.nat(2000), fc.nat(70), law));
  });
});

test('a write that only reorders a set or map is a change', () => {
  const box = boxOf(t.list(t.map(t.set(t.string)))).of([{ a: ['x', 'y'], b: [] }]);
  const written = (value) => JSON.stringify(box.set('value', value).value);
  expect(written([{ a: ['y', 'x'], b: [] }])).toBe('[{"a":["y","x"],"b":[]}]');
  expect(written([{ b: [], a: ['x', 'y'] }])).toBe('[{"b":[],"a":["x","y"]}]');
  expect(box.set('value', [{ a: ['x', 'y'], b: [] }])).toBe(box);
});
