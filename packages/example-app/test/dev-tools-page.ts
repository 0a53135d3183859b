import { configureStore, createSlice } from '@reduxjs/toolkit';
import { equals, List, Map } from 'varve';
import { devToolsSerialize, serializableCheck } from 'varve/state';
import { struct, t } from 'varve/struct';

class Task extends struct('Task', { title: t.string, due: t.date }) {}

const first = Map([[[0, 1], List([1n, undefined])]]);
const task = new Task({ title: 'write', due: new Date(5) });

const tasks = createSlice({
  name: 'tasks',
  initialState: Map(),
  reducers: { put: (state, { payload }) => state.set(payload.key, payload.task) },
});

const isFresh = location.search === '?fresh';
const store = configureStore({
  reducer: { tasks: tasks.reducer },
  // Only an import can give the fresh page this state.
  preloadedState: isFresh ? undefined : { tasks: first },
  middleware: (defaults) => defaults({ serializableCheck }),
  devTools: { serialize: devToolsSerialize({ types: [Task] }) },
});
if (!isFresh) store.dispatch(tasks.actions.put({ key: 7, task }));

function show() {
  const stages = { empty: Map(), first, last: first.set(7, task) };
  const found = Object.entries(stages).find(([, stage]) => equals(stage, store.getState().tasks));
  document.body.textContent = found?.[0] ?? String(store.getState().tasks);
}
store.subscribe(show);
show();
