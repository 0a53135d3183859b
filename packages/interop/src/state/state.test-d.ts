import { configureStore, type PayloadAction } from '@reduxjs/toolkit';
import { createMigrate, persistReducer } from 'redux-persist';
import { expectTypeOf, test } from 'vitest';
import { persist } from 'zustand/middleware';
import { createStore } from 'zustand/vanilla';
import { List, Map, Record } from '#core';
import { struct, t } from '#struct';
import { combineReducers, persistStorage, persistTransform } from './index.js';

const Point = Record({ x: 0, path: List<number>() });
class Task extends struct('Task', { title: t.string, due: t.date, tags: t.set(t.string) }) {}
declare const task: Task;
const types = [Point, Task];

test('combineReducers', () => {
  const x = (state = 0, action: { type: string }): number => state + action.type.length;
  const store = configureStore({ reducer: combineReducers({ x }) });
  expectTypeOf(store.getState().get('x')).toEqualTypeOf<number>();
  store.dispatch({ type: 'add', by: 1 });
  store.dispatch({ type: 'add', payload: 1 } as PayloadAction<number>);
  interface Reset {
    type: 'reset';
  }
  store.dispatch({ type: 'reset' } as Reset);
  expectTypeOf(combineReducers({ x }, Point())).returns.toEqualTypeOf<ReturnType<typeof Point>>();
  expectTypeOf(
    combineReducers({ title: (state = '') => state }, task),
  ).returns.toEqualTypeOf<Task>();
  combineReducers({ x }, Map<string, number>());
  configureStore({ reducer: combineReducers({ x, y: x }), preloadedState: Map({ x: 1 }) });
  // @ts-expect-error A slice of the wrong type.
  configureStore({ reducer: combineReducers({ x }), preloadedState: Map({ x: 'one' }) });
  const mixed = configureStore({ reducer: combineReducers({ x }, Map({ extra: 'a' })) }).getState();
  expectTypeOf(mixed.get('x')).toEqualTypeOf<number>();
  expectTypeOf(mixed.get('extra')).toEqualTypeOf<string>();
  // @ts-expect-error The same, in the initial state.
  combineReducers({ x }, Map({ x: 'one' }));
  // @ts-expect-error There is no such field.
  combineReducers({ y: x }, Point());
  // @ts-expect-error A title is no number.
  combineReducers({ title: x }, task);
  // @ts-expect-error A plain root is for Redux's own function.
  combineReducers({ x }, { x: 1 });
  // @ts-expect-error A List has no names for slices.
  combineReducers({ x }, List<number>());
});

test('persistence', () => {
  const store = createStore<{ tasks: List<Task>; clear(): void }>()(
    persist((set) => ({ tasks: List(), clear: () => set({ tasks: List() }) }), {
      name: 'app',
      storage: persistStorage(localStorage, { types }),
    }),
  );
  expectTypeOf(store.getState().tasks).toEqualTypeOf<List<Task>>();
  const transform = persistTransform({ types, onError: (_, { keptAs }) => keptAs?.length });
  const reducer = persistReducer(
    { key: 'app', storage: transform.protect(localStorage), transforms: [transform] },
    (state: { task: Task } = { task }) => state,
  );
  expectTypeOf(reducer(undefined, { type: '' }).task).toEqualTypeOf<Task>();
  persistStorage(() => localStorage, { legacy: JSON.parse });
  persistTransform({ legacy: (text, key) => expectTypeOf([text, key]).toEqualTypeOf<string[]>() });
  transform.protect(() => undefined, { timeout: null });
  // @ts-expect-error A function gives the storage itself, not a promise of it.
  persistStorage(async () => localStorage);
});

test("guard keeps the types of the library's callbacks", () => {
  const storage = persistStorage<{ tasks: List<Task> }>(localStorage, { types });
  createStore<{ tasks: List<Task> }>()(
    persist(() => ({ tasks: List() }), {
      name: 'app',
      storage,
      migrate: storage.guard((_, version) => {
        expectTypeOf(version).toEqualTypeOf<number>();
        return { tasks: List<Task>() };
      }),
      // @ts-expect-error A merge gives the state.
      merge: storage.guard(() => 'text'),
    }),
  );
  const { guard, protect } = persistTransform({ types });
  persistReducer(
    { key: 'app', storage: protect(localStorage), migrate: guard(createMigrate({})) },
    (state: { task: Task } = { task }) => state,
  );
});
