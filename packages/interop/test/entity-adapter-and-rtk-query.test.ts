/** What the docs advise for the parts of Redux Toolkit that assume plain data. */
import { configureStore, createEntityAdapter, createSlice } from '@reduxjs/toolkit';
import { createApi, fakeBaseQuery } from '@reduxjs/toolkit/query';
import { expect, test } from 'vitest';
import { equals, List, Map, Record } from '#core';
import { serialize } from '#formats/json';
import { combineReducers } from '../src/state/index.js';
import { Task, task } from './models.js';

test("an entity adapter's setOne keeps a struct's class, which updateOne loses", () => {
  const adapter = createEntityAdapter({ selectId: () => 'id' });
  const { reducer, actions } = createSlice({
    name: 'tasks',
    initialState: adapter.addOne(adapter.getInitialState(), task()),
    reducers: { set: adapter.setOne, update: adapter.updateOne },
  });
  const changes = { title: 'read' };
  const after = (action) => reducer(undefined, action).entities.id;
  expect(equals(after(actions.set(task().merge(changes))), task('read'))).toBe(true);
  expect(after(actions.update({ id: 'id', changes }))).not.toBeInstanceOf(Task);
});

test('RTK Query works under a Record root, on wrapped data and serialized arguments', async () => {
  const api = createApi({
    baseQuery: fakeBaseQuery(),
    endpoints: (build) => ({
      keys: build.query({
        queryFn: (map) => ({ data: { items: List(map.keys()) } }),
        serializeQueryArgs: ({ queryArgs }) => serialize(queryArgs),
      }),
    }),
  });
  const store = configureStore({
    reducer: combineReducers({ api: api.reducer }, Record({ api: undefined })()),
    middleware: (defaults) =>
      defaults({ serializableCheck: false, immutableCheck: false }).concat(api.middleware),
  });
  const args = [Map([[7, 'a']]), Map([['7', 'a']])];
  for (const arg of args) await store.dispatch(api.endpoints.keys.initiate(arg));
  store.dispatch(
    api.util.updateQueryData('keys', args[0], (data) => {
      data.items = data.items.push(8);
    }),
  );
  const cached = args.map((arg) => [
    ...api.endpoints.keys.select(arg)(store.getState()).data.items,
  ]);
  expect(cached).toEqual([[7, 8], ['7']]);
});
