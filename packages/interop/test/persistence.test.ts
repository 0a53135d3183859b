import { combineReducers as combinePlain, configureStore } from '@reduxjs/toolkit';
import { createMigrate, createTransform, persistReducer, persistStore } from 'redux-persist';
import autoMergeLevel2 from 'redux-persist/es/stateReconciler/autoMergeLevel2.js';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { createJSONStorage, persist } from 'zustand/middleware';
import { createStore } from 'zustand/vanilla';
import { equals, List, Map, Set, updateIn, VarveError } from '#core';
import { FormatError, serialize } from '#formats/json';
import { struct, t } from '#struct';
import { combineReducers, persistStorage, persistTransform } from '../src/state/index.js';
import { memoryStorage, nextTask, rich, settled, Task, task, types } from './models.js';

// redux-persist logs each write that fails.
beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}));
afterEach(() => vi.restoreAllMocks().useRealTimers());

/** Valid JSON that `String` cannot convert. */
const UNPRINTABLE = { toString: 1 };

function storageWith(items = new globalThis.Map()) {
  return {
    getItem: (key) => items.get(key),
    setItem: (key, text) => items.set(key, text),
    removeItem: (key) => items.delete(key),
  };
}

/** The library's options, which a test may make from our adapter. */
const using = (adapter, config) => (typeof config === 'function' ? config(adapter) : config);

function zustandStore(storage, options, config, initial = () => ({ value: 'initial', act() {} })) {
  const adapter = persistStorage(storage, options);
  return createStore(
    persist(initial, { name: 'app', storage: adapter, ...using(adapter, config) }),
  );
}

const never = () => new Promise(() => {});

const value = (state = 'initial', action) => (action.type === 'set' ? action.value : state);

function reduxStore(storage, options, config, reducer = combinePlain({ value })) {
  const transform = persistTransform(options);
  const wiring = {
    key: 'app',
    keyPrefix: '',
    timeout: 0,
    transforms: [transform],
    storage: transform.protect(storage),
  };
  const store = configureStore({
    reducer: persistReducer({ ...wiring, ...using(transform, config) }, reducer),
    middleware: () => [],
  });
  const persistor = persistStore(store);
  const saved = async () => {
    await settled();
    await persistor.flush();
    await settled();
  };
  return { store, persistor, saved };
}

/** Each starts an app with one saved value, and waits until it has loaded. */
const apps = {
  async Zustand(storage, options, config) {
    const store = zustandStore(storage, options, config);
    await settled();
    if (!config) expect(store.persist.hasHydrated()).toBe(true);
    return {
      get: () => store.getState().value,
      set: (value) => Promise.all([store.setState({ value }), settled()]),
      clear: () => Promise.all([store.persist.clearStorage(), settled()]),
    };
  },
  async 'redux-persist'(storage, options, config) {
    const { store, persistor, saved } = reduxStore(storage, options, config);
    await saved();
    expect(persistor.getState().bootstrapped).toBe(true);
    return {
      get: () => store.getState().value,
      set: (value) => Promise.all([store.dispatch({ type: 'set', value }), saved()]),
      clear: () => persistor.purge(),
    };
  },
};

describe.each(
  Object.keys(apps).flatMap((name) => [
    [name, false],
    [name, true],
  ]),
)('%s, asynchronous: %s', (name, async) => {
  const start = apps[name];

  async function savedWith(value) {
    const storage = memoryStorage({}, { async });
    await (await start(storage, { types })).set(value);
    return storage;
  }

  test('a reload brings back the same classes, keys and order', async () => {
    const storage = await savedWith(rich());
    const back = (await start(storage, { types })).get();
    expect(equals([...back], [...rich()])).toBe(true);
    expect(back.get(7)).toBeInstanceOf(Task);
    expect(Object.keys(storage.texts)).toEqual(['app']);
  });

  test('migrate brings old values up to date', async () => {
    const Renamed = struct('Task', { name: t.string });
    const options = { types: [Renamed], migrate: (_, { title }) => ({ name: title }) };
    const app = await start(await savedWith(task()), options);
    expect(equals(app.get(), new Renamed({ name: 'write' }))).toBe(true);
  });

  const Stricter = struct('Task', { title: t.number });
  test.each([
    ['an unlisted type', {}, (text) => text],
    ['a failed check', { types: [Stricter] }, (text) => text],
    ['a migrate that throws', { types, migrate: () => JSON.parse('') }, (text) => text],
    ['cut text', { types }, (text) => text.slice(0, -9)],
    ['other JSON', { types }, () => '{"value":"{}"}'],
    ['null', { types }, () => 'null'],
  ])('state with %s is kept, and reported once', async (_, options, damage) => {
    const storage = await savedWith(task());
    const text = damage(storage.texts.app);
    storage.texts.app = text;
    const onError = vi.fn();
    const app = await start(storage, { ...options, onError });
    expect(app.get()).toBe('initial');
    await app.set('one');
    await app.set('two');
    expect(storage.texts).toEqual({ app: expect.stringContaining('two'), 'app.unreadable': text });
    expect(onError.mock.calls).toEqual([
      [expect.any(Error), { key: 'app', keptAs: 'app.unreadable' }],
    ]);
  });

  /** The options for a version whose migration, the library's own, is `step`. */
  const migrating =
    (step) =>
    ({ guard }) => ({
      version: 1,
      migrate: guard(name === 'Zustand' ? step : async (state) => step(state)),
    });

  test.each([
    ['throws', () => JSON.parse(''), SyntaxError],
    ['rejects later', () => nextTask().then(() => JSON.parse('')), SyntaxError],
    ['rejects with nothing', () => Promise.reject(), VarveError],
  ])("state is kept if the library's own migrate %s", async (_, step, kind) => {
    const storage = await savedWith('precious');
    const text = storage.texts.app;
    const onError = vi.fn();
    const app = await start(storage, { onError }, migrating(step));
    expect(app.get()).toBe('initial');
    await app.set('one');
    await app.set('two');
    expect(storage.texts).toEqual({ app: expect.stringContaining('two'), 'app.unreadable': text });
    expect(onError.mock.calls).toEqual([
      [expect.any(kind), { key: 'app', keptAs: 'app.unreadable' }],
    ]);
  });

  const shout = (state) => ({ ...state, value: state.value.toUpperCase() });
  test.each([
    ['at once', shout],
    ['later', (state) => nextTask().then(() => shout(state))],
  ])('a guarded migrate that succeeds %s leaves no copy', async (_, step) => {
    const storage = await savedWith('old');
    const onError = vi.fn();
    expect((await start(storage, { onError }, migrating(step))).get()).toBe('OLD');
    expect(storage.texts).toEqual({ app: expect.stringContaining('OLD') });
    expect(onError).not.toHaveBeenCalled();
  });

  test('earlier copies stay, and no text is copied twice', async () => {
    const copies = { 'app.unreadable': 'first', 'app.unreadable.2': 'second' };
    const storage = memoryStorage({ ...copies }, { async });
    for (let launch = 0; launch < 2; launch++) {
      storage.texts.app = 'third';
      await (await start(storage, { onError() {} })).set('new');
    }
    expect(storage.texts).toEqual({
      ...copies,
      'app.unreadable.3': 'third',
      app: expect.stringContaining('new'),
    });
  });

  test.each([
    ['the copy fails', (method, key) => method === 'setItem' && key !== 'app'],
    ['the storage cannot be read', (method) => method === 'getItem'],
  ])('while %s, nothing is written', async (_, fails) => {
    const storage = await savedWith(task());
    const text = storage.texts.app;
    const onError = vi.fn();
    storage.fails = fails;
    const app = await start(storage, { onError });
    await app.set('held back');
    expect(storage.texts).toEqual({ app: text });
    expect(onError.mock.lastCall[0].message).toContain('nothing is saved');
    storage.fails = () => false;
    await app.set('new');
    expect(storage.texts).toEqual({ app: expect.stringContaining('new'), 'app.unreadable': text });
  });

  test('a copy that the storage drops in silence is no copy', async () => {
    const storage = memoryStorage({ app: 'damaged' }, { async });
    const dropping = {
      ...storage,
      setItem: (key, text) => key === 'app' && storage.setItem(key, text),
    };
    await (await start(dropping, { onError() {} })).set('new');
    expect(storage.texts).toEqual({ app: 'damaged' });
  });

  test('without onError the console is told, and clearing spares the copy', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    const storage = memoryStorage({ app: 'damaged' }, { async });
    await (await start(storage, {})).clear();
    expect(log.mock.calls).toEqual([
      [expect.stringContaining('app.unreadable'), expect.any(Error)],
    ]);
    expect(storage.texts).toEqual({ 'app.unreadable': 'damaged' });
  });

  test('the storage may come from a function', async () => {
    const storage = await savedWith('saved');
    expect((await start(() => storage, {})).get()).toBe('saved');
  });

  const blocked = () => {
    throw new DOMException('Access is denied', 'SecurityError');
  };
  test.each([
    ['names a global that a server lacks', () => window.localStorage, 0],
    ['gives nothing', () => undefined, 0],
    ['is blocked', blocked, 1],
  ])('with a function that %s, the store works and saves nothing', async (_, source, reports) => {
    const onError = vi.fn();
    const app = await start(source, { onError });
    await app.set(List([1]));
    expect(equals(app.get(), List([1]))).toBe(true);
    expect(onError).toHaveBeenCalledTimes(reports);
  });

  /** What the library saves by itself, and the `legacy` that makes a List of its value. */
  async function savedAsJSON(value) {
    const storage = memoryStorage({}, { async });
    const own =
      name === 'Zustand'
        ? { storage: createJSONStorage(() => storage) }
        : {
            transforms: [],
            storage: {
              ...storage,
              getItem: async () => null,
              setItem: async (...args) => storage.setItem(...args),
            },
          };
    await (await start(storage, {}, own)).set(value);
    expect(storage.texts.app).not.toContain('varve');
    return storage;
  }
  const legacy = (text, key) =>
    key === 'value' ? List(JSON.parse(text)) : updateIn(JSON.parse(text), 'state.value', List);

  test.each([[['a', 'b']], ['ab']])(
    'legacy reads the JSON of %j, and never our own text',
    async (value) => {
      const storage = await savedAsJSON(value);
      const onError = vi.fn();
      const app = await start(storage, { legacy, onError });
      expect(equals(app.get(), List(['a', 'b']))).toBe(true);
      await app.set(Set([1]));
      expect(equals((await start(storage, { legacy, onError })).get(), Set([1]))).toBe(true);
      expect([Object.keys(storage.texts), onError.mock.calls]).toEqual([['app'], []]);
    },
  );

  test('text that legacy fails on is kept, as is damaged text of ours', async () => {
    const damaged = await savedWith(task());
    const spy = vi.fn(() => JSON.parse(''));
    for (const storage of [await savedAsJSON([]), damaged]) {
      const text = storage.texts.app;
      await (await start(storage, { legacy: spy, onError() {} })).set('new');
      expect(storage.texts['app.unreadable']).toBe(text);
    }
    expect(spy).toHaveBeenCalledOnce();
  });

  test('removeUnreadable removes every copy, even past a gap, and nothing else', async () => {
    const others = { 'other.unreadable': 'x' };
    const storage = memoryStorage(
      { ...others, 'app.unreadable.2': 'b', 'app.unreadable.5': 'e', app: 'damaged' },
      { async },
    );
    const keep = vi.fn(() => ({}));
    await (await start(storage, { onError() {} }, keep)).set('new');
    await keep.mock.lastCall[0].removeUnreadable('app');
    expect(storage.texts).toEqual({ ...others, app: expect.stringContaining('new') });
  });

  test('wrong options throw at once', async () => {
    const storage = memoryStorage();
    for (const options of [
      types,
      { types: [Date] },
      { migrate: 1 },
      { onError: 1 },
      { legacy: 1 },
    ]) {
      await expect(start(storage, options)).rejects.toThrow(TypeError);
    }
    await expect(start(undefined, {})).rejects.toThrow(/a storage with getItem/);
  });
});

describe('Zustand', () => {
  test('hydrates at once from a synchronous storage, and keeps its actions', () => {
    const storage = memoryStorage();
    zustandStore(storage, { types }).setState({ value: task() });
    expect(storage.texts.app).not.toContain('act');
    const state = zustandStore(storage, { types }).getState();
    expect(state).toEqual({ value: expect.any(Task), act: expect.any(Function) });
  });

  test('an object of actions is left out whole, so that it works after a reload', () => {
    const storage = memoryStorage();
    const initial = (set) => ({
      count: 0,
      empty: {},
      actions: { inc: () => set(({ count }) => ({ count: count + 1 })), more: { reset() {} } },
    });
    for (const count of [1, 2]) {
      const store = zustandStore(storage, {}, {}, initial);
      store.getState().actions.inc();
      expect(store.getState().count).toBe(count);
    }
    expect(storage.texts.app).toContain('{"count":2,"empty":{}}');
    const mixed = zustandStore(storage, {});
    expect(() => mixed.setState({ value: { count: 1, inc() {} } })).toThrow(/at state.value.inc/);
  });

  test('a function further down is an error, and the saved text stays', () => {
    const storage = memoryStorage();
    const store = zustandStore(storage, {});
    store.setState({ value: 'good' });
    expect(() => store.setState({ value: Map({ run() {} }) })).toThrow(/function/);
    expect(storage.texts.app).toContain('good');
  });

  test.each([{}, { skipHydration: true }])(
    'writes before a read wait for the copy: %o',
    async (config) => {
      const storage = memoryStorage({ app: 'damaged' }, { async: true });
      const store = zustandStore(storage, { onError() {} }, config);
      await Promise.all([store.setState({ value: 'one' }), store.setState({ value: 'two' })]);
      expect(storage.texts).toEqual({
        app: expect.stringContaining('two'),
        'app.unreadable': 'damaged',
      });
    },
  );

  test('state of another version is kept, unless Zustand migrates it', () => {
    const storage = memoryStorage();
    zustandStore(storage, {}, { version: 1 }).setState({ value: 'old' });
    zustandStore(storage, {}, { version: 2, migrate: (state) => state });
    const text = storage.texts.app;
    expect(storage.texts).toEqual({ app: expect.stringContaining('"version":2') });
    zustandStore(storage, {}, { version: 3 }).setState({ value: 'new' });
    expect(storage.texts['app.unreadable']).toBe(text);
  });

  test.each([
    ['merge throws', ({ guard }) => ({ merge: guard(() => JSON.parse('')) })],
    ['migrate is still running', ({ guard }) => ({ version: 1, migrate: guard(never) })],
  ])('state is kept if its %s', (_, config) => {
    const storage = memoryStorage();
    zustandStore(storage, {}).setState({ value: 'precious' });
    const text = storage.texts.app;
    zustandStore(storage, { onError() {} }, config).setState({ value: 'new' });
    expect(storage.texts).toEqual({ app: expect.stringContaining('new'), 'app.unreadable': text });
  });

  test('a guarded step that fails with nothing saved is not reported', () => {
    const storage = memoryStorage();
    const onError = vi.fn();
    const config = ({ guard }) => ({ merge: guard(() => JSON.parse('')) });
    zustandStore(storage, { onError }, config).setState({ value: 'new' });
    expect(storage.texts).toEqual({ app: expect.stringContaining('new') });
    expect(onError).not.toHaveBeenCalled();
    expect(() => persistStorage(storage).guard('migrate')).toThrow(/a function to guard/);
  });

  test.each([Map({ a: 1 }), Set([1]), List([1])])('refuses the root %s', (root) => {
    const storage = memoryStorage();
    const refusal = /root to be a plain object/;
    expect(() => zustandStore(storage, {}, {}, () => root).setState({})).toThrow(refusal);
    expect(() => zustandStore(storage, {}, { partialize: () => root }).setState({})).toThrow(
      refusal,
    );
    expect(storage.texts).toEqual({});
  });

  test('refuses a Record from partialize, but not a plain root with the key "data"', () => {
    const storage = memoryStorage();
    expect(() => zustandStore(storage, {}, { partialize: () => task() }).setState({})).toThrow(
      TypeError,
    );
    zustandStore(storage, {}, {}, () => ({ data: Map({ a: 1 }) })).setState({});
    expect(equals(zustandStore(storage, {}).getState().data, Map({ a: 1 }))).toBe(true);
  });

  test('saved state with an unprintable version is kept and reported', () => {
    const text = serialize({ state: {}, version: UNPRINTABLE });
    const items = new globalThis.Map([['app', text]]);
    const errors = [];
    const storage = persistStorage(storageWith(items), { onError: (error) => errors.push(error) });
    storage.setItem('app', { state: {}, version: 1 });
    expect(errors.map(({ message }) => message)).toEqual([
      'Expected saved state of version 1, got object',
    ]);
    expect(items.get('app.unreadable')).toBe(text);
  });
});

describe('redux-persist', () => {
  test('state that arrives after its timeout is kept', async () => {
    const storage = memoryStorage();
    await (await apps['redux-persist'](storage, {})).set('precious');
    const text = storage.texts.app;
    let answer = () => {};
    const late = new Promise((resolve) => {
      answer = resolve;
    });
    const slow = { ...storage, getItem: (key) => late.then(() => storage.getItem(key)) };
    const { persistor, saved } = reduxStore(slow, {}, { timeout: 1 });
    await new Promise((resolve) => persistor.subscribe(resolve));
    const flushed = persistor.flush();
    answer();
    await Promise.all([flushed, saved()]);
    expect(storage.texts['app.unreadable']).toBe(text);
  });

  test.each([
    ['the default timeout', undefined, 5_001, true],
    ['a timeout of its own', 20, 21, true],
    ['a read in time', 20, 15, false],
    ['no timeout', 0, 9_000, false],
    ['null for no timeout', null, 9_000, false],
  ])('with %s, a read that ends before the first write loses nothing', async (...row) => {
    const [, timeout, delay, isLate] = row;
    const storage = memoryStorage();
    await (await apps['redux-persist'](storage, {})).set('precious');
    const text = storage.texts.app;
    vi.useFakeTimers();
    const getItem = (key) =>
      new Promise((resolve) => setTimeout(resolve, delay)).then(() => storage.getItem(key));
    reduxStore(storage, {}, ({ protect }) => ({
      storage: protect({ ...storage, getItem }, { timeout }),
      timeout,
      throttle: 100,
    }));
    await vi.advanceTimersByTimeAsync(60_000);
    expect(storage.texts).toEqual(
      isLate ? { app: expect.stringContaining('initial'), 'app.unreadable': text } : { app: text },
    );
  });

  test.each([-1, '5', Number.NaN])('refuses the timeout %o', (timeout) => {
    expect(() => persistTransform().protect(memoryStorage(), { timeout })).toThrow(RangeError);
  });

  test.each([Map([[7, 'a']]), Set([1]), List([1])])(
    'what autoMergeLevel2 leaves of %s is not saved over it',
    async (slice) => {
      const storage = memoryStorage();
      const reducer = combinePlain({ slice: (state = slice) => state });
      await reduxStore(storage, {}, {}, reducer).saved();
      const texts = { ...storage.texts };
      const onError = vi.fn();
      await reduxStore(storage, { onError }, { stateReconciler: autoMergeLevel2 }, reducer).saved();
      expect(storage.texts).toEqual(texts);
      expect(onError.mock.lastCall[0].message).toContain('autoMergeLevel2');
    },
  );

  const failing = createTransform(
    (slice) => slice,
    () => JSON.parse(''),
  );
  test.each([
    ['a transform before ours throws', (ours) => ({ transforms: [failing, ours] })],
    ['a transform after ours throws', (ours) => ({ transforms: [ours, failing] })],
    [
      'createMigrate fails',
      ({ guard }) => ({ version: 1, migrate: guard(createMigrate({ 1: () => JSON.parse('') })) }),
    ],
    ['migrate outlasts the timeout', ({ guard }) => ({ timeout: 1, migrate: guard(never) })],
  ])('state is kept if %s', async (_, config) => {
    const storage = memoryStorage();
    await (await apps['redux-persist'](storage, {})).set('precious');
    const text = storage.texts.app;
    const onError = vi.fn();
    const { persistor, saved } = reduxStore(storage, { onError }, config);
    await new Promise((resolve) => persistor.subscribe(resolve));
    await saved();
    expect(storage.texts).toEqual({
      app: expect.stringContaining('initial'),
      'app.unreadable': text,
    });
    expect(onError).toHaveBeenCalledOnce();
  });

  test('a slice that cannot be serialized is reported, and not dropped from the saved text', async () => {
    const storage = memoryStorage();
    const onError = vi.fn();
    const app = await apps['redux-persist'](storage, { onError });
    await app.set('good');
    await app.set(Map({ run() {} }));
    expect(storage.texts.app).toContain('good');
    expect(onError.mock.calls).toEqual([
      [expect.objectContaining({ path: ['run'] }), { key: 'value' }],
    ]);
    await app.set('better');
    expect(storage.texts.app).toContain('better');
  });

  test.each([
    ['a slice cannot be serialized', {}, () => {}, /function/],
    ['unread text has no copy', { app: 'damaged' }, 'fine', /copy of the unread/],
  ])('writeFailHandler hears that %s', async (_, texts, value, message) => {
    const storage = memoryStorage(texts);
    storage.fails = (method, key) => method === 'setItem' && key !== 'app';
    const writeFailHandler = vi.fn();
    await (await apps['redux-persist'](storage, {}, { writeFailHandler })).set(value);
    expect(writeFailHandler.mock.lastCall[0].message).toMatch(message);
  });

  const account = combinePlain({ account: (state = { name: 'Ada', token: 'secret' }) => state });
  const onAccount = (inbound, outbound = (slice) => slice) =>
    createTransform(inbound, outbound, { whitelist: ['account'] });

  test.each([
    ['keeps some keys', ({ name }) => ({ name })],
    ['drops some keys', ({ token, ...rest }) => rest],
  ])('a filter that %s works before ours, and is reported after it', async (_, filter) => {
    const storage = memoryStorage();
    const onError = vi.fn();
    await reduxStore(
      storage,
      {},
      (ours) => ({ transforms: [onAccount(filter), ours] }),
      account,
    ).saved();
    const texts = { ...storage.texts };
    expect([texts.app.includes('Ada'), texts.app.includes('secret')]).toEqual([true, false]);
    await reduxStore(
      storage,
      { onError },
      (ours) => ({ transforms: [ours, onAccount(filter)] }),
      account,
    ).saved();
    expect(onError.mock.lastCall).toEqual([
      expect.objectContaining({ message: expect.stringContaining('last in transforms') }),
      { key: 'account' },
    ]);
    expect(storage.texts).toEqual(texts);
  });

  test('a later transform may wrap the text', async () => {
    const storage = memoryStorage();
    const onError = vi.fn();
    const wrapping = onAccount(
      (text) => ({ at: 1, data: btoa(text) }),
      ({ data }) => atob(data),
    );
    for (let launch = 0; launch < 2; launch++) {
      await reduxStore(
        storage,
        { onError },
        (ours) => ({ transforms: [ours, wrapping] }),
        account,
      ).saved();
    }
    expect([Object.keys(storage.texts), onError.mock.calls]).toEqual([['app'], []]);
  });

  test("removeUnreadable knows redux-persist's prefix, and needs a storage", async () => {
    const storage = memoryStorage({ 'persist:root.unreadable': 'a' });
    const transform = persistTransform();
    await expect(transform.removeUnreadable('root')).rejects.toThrow(/protect/);
    transform.protect(storage);
    await transform.removeUnreadable('root');
    expect(storage.texts).toEqual({});
  });

  test('refuses a root that is no plain object', async () => {
    const storage = memoryStorage();
    const onError = vi.fn();
    const silent = { ...storage, getItem: never };
    expect(() => reduxStore(silent, {}, {}, combineReducers({ value }))).toThrow(/plain root/);
    await reduxStore(storage, { onError }, {}, (state = Map({ a: 1 })) => state).saved();
    expect(onError.mock.lastCall[0].message).toContain('root to be a plain object');
    expect(storage.texts).toEqual({});
  });

  test('an unprintable slice key does not hide the FormatError', () => {
    expect(() => persistTransform({ onError() {} }).out(1, UNPRINTABLE)).toThrow(FormatError);
  });

  test('without the wrapper, the transform reports and throws', () => {
    const onError = vi.fn();
    const transform = persistTransform({ onError });
    expect(() => transform.in(() => {}, 'a', {})).toThrow(/function/);
    expect(() => transform.out('damaged', 'a')).toThrow(/JSON/);
    expect(onError.mock.calls).toEqual([[expect.any(Error), { key: 'a' }]]);
  });
});

test.each([
  ['a storage key', () => persistStorage(storageWith()).getItem(UNPRINTABLE)],
  ['a storage key', () => persistStorage(storageWith()).setItem(7, { state: {} })],
  ['a storage key', () => persistStorage(storageWith()).removeItem()],
  ['{ state, version }', () => persistStorage(storageWith()).setItem('app')],
  ['an object of options', () => persistTransform(null)],
])('a call of the wrong shape says that it expected %s', (expected, call) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(`Expected ${expected}`);
});
