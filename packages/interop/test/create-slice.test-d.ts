/** Checked by `drafts.test.ts`, against the published declarations. */
import {
  configureStore,
  createSlice,
  current,
  type Draft,
  type PayloadAction,
} from '@reduxjs/toolkit';
import { List, Map, Record, Set } from 'varve';
import { devToolsSerialize, serializableCheck } from 'varve/state';
import { struct, t } from 'varve/struct';
import { expectTypeOf, test } from 'vitest';

const Point = Record({ x: 0, path: List<number>() });
class Task extends struct('Task', { title: t.string, due: t.date, tags: t.set(t.string) }) {
  get initial(): string | undefined {
    return this.title[0];
  }
  renamed(title: string): this {
    return this.set('title', title);
  }
}
declare const task: Task;
const types = [Point, Task];

test('slices hold our values', () => {
  const initialState = {
    byId: Map<number, Task>(),
    shaped: Map({ n: 1 }),
    list: List<Task>(),
    ids: Set<number>(),
    point: Point(),
    task,
    form: { name: '' },
    saved: Map<string, { name: string }>(),
  };
  createSlice({
    name: 'holds',
    initialState,
    reducers: {
      added(state, { payload }: PayloadAction<Task>) {
        state.byId = state.byId.set(1, payload).setIn([1, 'title'], 'a').set(2, state.task);
        state.shaped = state.shaped.set('n', 2);
        state.list = state.list.push(state.task.renamed('b'));
        state.ids = state.ids.add(1);
        state.point = state.point.set('x', 1).update('path', (path) => path.push(1));
        state.task = payload;
        state.task = state.task.set('tags', state.task.tags.add('a'));
        state.saved = Map({ v: current(state.form) });
        expectTypeOf(state.byId.get(1)).toEqualTypeOf<Task | undefined>();
        // @ts-expect-error A key is a number.
        state.byId.set('1', payload);
        // @ts-expect-error A title is a string.
        state.task.set('title', 1);
      },
    },
  });
  expectTypeOf<Draft<typeof initialState>>().toExtend<typeof initialState>();
});

test('slices are our values', () => {
  const map = createSlice({
    name: 'map',
    initialState: Map<string, Task>(),
    reducers: { put: (state) => state.set('a', task) },
  });
  const list = createSlice({
    name: 'list',
    initialState: List<number>(),
    reducers: { put: (state) => state.push(1) },
  });
  const set = createSlice({
    name: 'set',
    initialState: Set<number>(),
    reducers: { put: (state) => state.add(1) },
  });
  const point = createSlice({
    name: 'point',
    initialState: Point(),
    reducers: { put: (state) => state.set('x', 1) },
  });
  const one = createSlice({
    name: 'one',
    initialState: task,
    reducers: { put: (state) => state.renamed('a') },
  });
  const store = configureStore({
    reducer: {
      map: map.reducer,
      list: list.reducer,
      set: set.reducer,
      point: point.reducer,
      one: one.reducer,
    },
    middleware: (defaults) => defaults({ serializableCheck }),
    devTools: { serialize: devToolsSerialize({ types }) },
  });
  expectTypeOf(store.getState().one).toEqualTypeOf<Task>();
  expectTypeOf(store.getState().map).toEqualTypeOf<Map<string, Task>>();
});
