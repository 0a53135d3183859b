import { configureStore, createSlice, current, findNonSerializableValue } from '@reduxjs/toolkit';
import Immutable from 'immutable';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { equals, List, Map, Record, Set, ValidationError } from '#core';
import { struct, t } from '#struct';
import { cyclic, HOLDERS, KEY_HOLDERS, nested, shared } from '../../core/test/hostile.js';
import { combineReducers, serializableCheck } from '../src/state/index.js';
import { Point, rich, task } from './models.js';

let logged = [];
beforeEach(() => {
  logged = [];
  for (const level of ['error', 'warn']) {
    vi.spyOn(console, level).mockImplementation((message) => logged.push(message));
  }
});
afterEach(() => vi.restoreAllMocks());

// The checks also warn when they are slow, which depends on the machine.
const patient = { warnAfter: Infinity };
const storeOf = (reducer, check = serializableCheck) =>
  configureStore({
    reducer,
    middleware: (defaults) =>
      defaults({ serializableCheck: { ...check, ...patient }, immutableCheck: patient }),
  });
const faultIn = (value, ignored) =>
  findNonSerializableValue(
    value,
    '',
    serializableCheck.isSerializable,
    serializableCheck.getEntries,
    ignored,
  ).keyPath;

describe('serializableCheck', () => {
  test.each([
    ['Map', Map(), (state, n) => state.set(`key ${n}`, rich()).delete(`key ${n - 20}`)],
    ['Map with object keys', Map(), (state, n) => state.set([n, n], task())],
    ['List', List(), (state) => state.unshift(task())],
    ['Set', Set(), (state, n) => state.add(Point({ x: n }))],
    ['Record', Point(), (state, n) => state.set('x', n)],
    ['struct', task(), (state, n) => state.set('due', new Date(n))],
  ])('a store logs nothing when a slice is or holds a %s', (_, initialState, step) => {
    const is = createSlice({
      name: 'is',
      initialState,
      reducers: { stepped: (state, { payload }) => step(state, payload.n) },
    });
    const holds = createSlice({
      name: 'holds',
      initialState: { inner: [initialState] },
      reducers: {
        stepped(state, { payload }) {
          state.inner[0] = step(state.inner[0], payload.n);
        },
      },
    });
    const store = storeOf({ is: is.reducer, holds: holds.reducer });
    let expected = initialState;
    for (let n = 0; n < 40; n++) {
      store.dispatch(is.actions.stepped({ n, cargo: rich() }));
      store.dispatch(holds.actions.stepped({ n, cargo: task() }));
      expected = step(expected, n);
      // Lookups and hashes fill caches, which the mutation check must not see.
      store.getState().is.has('key 3');
      store.getState().is.hashCode();
    }
    expect(logged).toEqual([]);
    expect(equals(store.getState(), { is: expected, holds: { inner: [expected] } })).toBe(true);
  });

  test('without it, the same store complains', () => {
    storeOf(() => Map({ a: 1 }), {}).dispatch({ type: 'any' });
    expect(logged).toEqual([expect.stringContaining('non-serializable')]);
  });

  test.each([
    ['a.b.0', { a: Map({ b: List([() => {}]) }) }],
    ['x', Point({ x: Promise.resolve() })],
    ['1', Set([0, Symbol('member')])],
    ['<key 0>.0', Map([[[new WeakMap()], 1]])],
    ['7', Map([[7, new (class Socket {})()]])],
    ['0.a', List([new globalThis.Map([['a', new Error('no')]])])],
    ['0', List([Immutable.Map()])],
  ])('reports what cannot be stored, at %s', (path, value) => {
    expect(faultIn(value)).toBe(path);
    expect(faultIn(value)).toBe(path);
  });

  test('obeys ignoredPaths, and passes over transient fields', () => {
    expect(faultIn(Map({ a: List([() => {}]) }), ['a.0'])).toBeUndefined();
    const Job = struct('Job', { stop: t.transient(t.optional(t.unknown)) });
    expect(faultIn(new Job({ stop: () => {} }))).toBeUndefined();
  });

  test.each(Object.entries({ ...HOLDERS, ...KEY_HOLDERS }))('has limits in a %s', (_, hold) => {
    expect(faultIn(List([shared(hold)]))).toBeUndefined();
    expect(faultIn(List([nested(999, hold)]))).toBeUndefined();
    expect(faultIn(List([nested(1000, hold)]))).toBe('<root>');
  });

  test('reports a cycle', () => {
    expect(faultIn({ a: cyclic(HOLDERS.List) })).toBe('a');
  });

  const saving = (wrap) => {
    const { reducer, actions } = createSlice({
      name: 'editor',
      initialState: { form: { name: 'Ada' }, saved: null },
      reducers: {
        saved(state) {
          state.saved = wrap(state.form);
        },
      },
    });
    const store = storeOf(reducer);
    return { store, save: () => store.dispatch(actions.saved()) };
  };

  test.each([
    ['saved.v', (form) => Map({ v: form })],
    ['saved.0.form', (form) => List([{ form }])],
    ['saved.0', (form) => Set([form])],
    ['saved.<key 0>', (form) => Map([[form, 1]])],
    ['saved.x', (form) => Point({ x: form })],
  ])('reports a revoked Immer draft at %s', (path, wrap) => {
    try {
      saving(wrap).save();
    } catch (error) {
      // The immutability check runs after ours, and trips over the same draft.
      expect(error.message).toContain('revoked');
    }
    expect(logged).toEqual([expect.stringContaining(`in the path: \`${path}\``)]);
  });

  test('current() is the cure', () => {
    const { store, save } = saving((form) => Map({ v: current(form) }));
    save();
    expect(logged).toEqual([]);
    expect(store.getState().saved.get('v')).toEqual({ name: 'Ada' });
  });
});

describe('combineReducers', () => {
  const count = (state = 0, action) => (action.type === 'add' ? state + action.by : state);
  const log = (state = List(), action) => (action.type === 'add' ? state.push(action.by) : state);
  class Counter extends struct('Counter', { count: t.integer, log: t.list(t.unknown) }) {}

  test.each([
    ['nothing', undefined, 0],
    ['a Map', Map({ count: 5, other: 'kept' }), 5],
    ['a Record', Record({ count: 5, log: List(), other: 'kept' })(), 5],
    ['a struct', new Counter({ count: 5, log: [] }), 5],
  ])('runs a store that starts from %s', (_, initial, start) => {
    const store = storeOf(combineReducers({ count, log }, initial));
    const before = store.getState();
    store.dispatch({ type: 'other' });
    expect(store.getState()).toBe(before);
    store.dispatch({ type: 'add', by: 2 });
    const expected = (initial ?? Map()).merge({ count: start + 2, log: List([2]) });
    expect(equals(store.getState(), expected)).toBe(true);
    expect(logged).toEqual([]);
  });

  test('a slice may be named like a method', () => {
    const reducer = combineReducers(
      { get: count, ['__proto__']: count },
      Record({ get: 1, ['__proto__']: 2 })(),
    );
    expect(Object.values(reducer(undefined, { type: 'add', by: 1 }))).toEqual([2, 3]);
  });

  test('the root keeps its checks', () => {
    const reducer = combineReducers({ count }, new Counter({ count: 0, log: [] }));
    expect(() => reducer(undefined, { type: 'add', by: 0.5 })).toThrow(ValidationError);
    expect(() => combineReducers({ count }, Point())(undefined, { type: 'a' })).toThrow(/count/);
  });

  test('names the reducer that returns no state', () => {
    const call = () => combineReducers({ a() {} })();
    expect(call).toThrow(TypeError);
    expect(call).toThrow('Expected the reducer for "a"');
  });

  test('refuses what is no reducer, no root or no state', () => {
    expect(() => combineReducers({ count: undefined })).toThrow(/a reducer for "count"/);
    expect(() => combineReducers(Map({ count }))).toThrow(/an object of reducers/);
    expect(() => combineReducers({ count }, List())).toThrow(/Map, Record or struct/);
    expect(() => combineReducers({ count })({}, { type: 'a' })).toThrow(/Map, Record or struct/);
    expect(() => combineReducers({ a() {} })(undefined, { type: 'go' })).toThrow(/"a".*go/);
  });
});
