import { createSlice, type PayloadAction } from '@reduxjs/toolkit';
import { each, List, Map, setIn, updateIn } from 'varve';
import { commit, redo, start, undo } from './history.js';
import { Inbox, Label } from './model.js';

type FlagAction = PayloadAction<{ id: string; flag: 'read' | 'starred' }>;
type LabelAction = PayloadAction<{ id: string; name: string }>;

// The compiler checks each path and value below, and the structs check them again at run time.
export const inboxSlice = createSlice({
  name: 'inbox',
  initialState: start(new Inbox({ messages: Map() })),
  reducers: {
    toggled(state, { payload: { id, flag } }: FlagAction) {
      const next = updateIn(state.present, ['messages', id, flag], (on) => !on);
      return commit(state, next);
    },
    labelAdded(state, { payload: { id, name } }: LabelAction) {
      const next = updateLabels(state.present, id, (labels) =>
        labels.some((label) => label.name === name) ? labels : labels.push(new Label({ name })),
      );
      return commit(state, next);
    },
    labelRemoved(state, { payload: { id, name } }: LabelAction) {
      const next = updateLabels(state.present, id, (labels) =>
        labels.filter((label) => label.name !== name),
      );
      return commit(state, next);
    },
    allRead: (state) => commit(state, setIn(state.present, ['messages', each, 'read'], true)),
    undone: (state) => undo(state),
    redone: (state) => redo(state),
  },
});

export const { toggled, labelAdded, labelRemoved, allRead, undone, redone } = inboxSlice.actions;

function updateLabels(inbox: Inbox, id: string, edit: (labels: List<Label>) => List<Label>): Inbox {
  return updateIn(inbox, ['messages', id, 'topic', 'labels'], List<Label>(), edit);
}
