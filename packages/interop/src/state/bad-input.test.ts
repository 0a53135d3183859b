import { expect, test } from 'vitest';
import { FormatError, serialize } from '#formats/json';
import { snapshotSerializer } from '../testing/index.js';
import { combineReducers, devToolsSerialize, persistStorage, persistTransform } from './index.js';

/** Valid JSON that `String` cannot convert. */
const UNPRINTABLE = { toString: 1 };

function storageWith(items = new Map()) {
  return {
    getItem: (key) => items.get(key),
    setItem: (key, text) => items.set(key, text),
    removeItem: (key) => items.delete(key),
  };
}

test('saved state with an unprintable version is kept and reported', () => {
  const text = serialize({ state: {}, version: UNPRINTABLE });
  const items = new Map([['app', text]]);
  const errors = [];
  const storage = persistStorage(storageWith(items), { onError: (error) => errors.push(error) });
  storage.setItem('app', { state: {}, version: 1 });
  expect(errors.map(({ message }) => message)).toEqual([
    'Expected saved state of version 1, got object',
  ]);
  expect(items.get('app.unreadable')).toBe(text);
});

test('an imported fault that is unprintable is a FormatError', () => {
  const { reviver } = devToolsSerialize();
  expect(() => reviver('', { __varve__: { fault: UNPRINTABLE } })).toThrow(FormatError);
});

test('an unprintable slice key does not hide the FormatError', () => {
  expect(() => persistTransform({ onError() {} }).out(1, UNPRINTABLE)).toThrow(FormatError);
});

test.each([
  ['a storage key', () => persistStorage(storageWith()).getItem(UNPRINTABLE)],
  ['a storage key', () => persistStorage(storageWith()).setItem(7, { state: {} })],
  ['a storage key', () => persistStorage(storageWith()).removeItem()],
  ['{ state, version }', () => persistStorage(storageWith()).setItem('app')],
  ['the reducer for "a"', () => combineReducers({ a() {} })()],
  ['an object of options', () => devToolsSerialize(null)],
  ['an object of options', () => persistTransform(null)],
  ['a value that `test` accepts', () => snapshotSerializer.serialize({})],
])('a call of the wrong shape says that it expected %s', (expected, call) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(`Expected ${expected}`);
});
