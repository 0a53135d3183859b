import { configureStore, createSlice, type PayloadAction, type Store } from '@reduxjs/toolkit';
import { serializableCheck } from 'varve/state';
import { type History, start } from './history.js';
import { inboxSlice } from './inbox-slice.js';
import { measureEdits } from './last-edit.js';
import type { Inbox } from './model.js';

export interface State {
  readonly inbox: History<Inbox>;
  /** What the user must be told, or nothing. */
  readonly notice: string;
}

const noticeSlice = createSlice({
  name: 'notice',
  initialState: '',
  reducers: { noticeChanged: (_, { payload }: PayloadAction<string>) => payload },
});

export const { noticeChanged } = noticeSlice.actions;

/** Redux Toolkit's development checks read a changed Map whole, so a large inbox goes without. */
export function createStore(inbox: Inbox, isChecked = true): Store<State> {
  return configureStore({
    reducer: { inbox: inboxSlice.reducer, notice: noticeSlice.reducer },
    preloadedState: { inbox: start(inbox) },
    // `serializableCheck` teaches one of the checks varve's values.
    middleware: (defaults) =>
      defaults({
        serializableCheck: isChecked && serializableCheck,
        immutableCheck: isChecked,
      }).concat(measureEdits),
  });
}
