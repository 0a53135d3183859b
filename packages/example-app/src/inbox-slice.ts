import { createSlice, type PayloadAction } from '@reduxjs/toolkit';
import { type Draft, each, Map, produce, setIn } from 'varve';
import { commit, type History, redo, start, undo } from './history.js';
import { Inbox, Label, type Message } from './model.js';

type FlagAction = PayloadAction<{ id: string; flag: 'read' | 'starred' }>;
type LabelAction = PayloadAction<{ id: string; name: string }>;
type RenameAction = PayloadAction<{ login: string; name: string }>;

// The compiler checks each edit below, and the structs check them again at run time.
export const inboxSlice = createSlice({
  name: 'inbox',
  initialState: start(new Inbox({ messages: Map(), senders: Map() })),
  reducers: {
    toggled: (state, { payload: { id, flag } }: FlagAction) =>
      editMessage(state, id, (message) => {
        message[flag] = !message[flag];
      }),
    labelAdded: (state, { payload: { id, name } }: LabelAction) =>
      editMessage(state, id, ({ topic: { labels } }) => {
        if (!labels.some((label) => label.name === name)) labels.push(new Label({ name }));
      }),
    labelRemoved: (state, { payload: { id, name } }: LabelAction) =>
      editMessage(state, id, ({ topic }) => {
        topic.labels = topic.labels.filter((label) => label.name !== name);
      }),
    senderRenamed(state, { payload: { login, name } }: RenameAction) {
      if (!state.present.senders.has(login)) throw new RangeError(`There is no sender ${login}`);
      return commit(state, setIn(state.present, ['senders', login, 'name'], name));
    },
    allRead: (state) => commit(state, setIn(state.present, ['messages', each, 'read'], true)),
    undone: (state) => undo(state),
    redone: (state) => redo(state),
  },
});

export const { toggled, labelAdded, labelRemoved, senderRenamed, allRead, undone, redone } =
  inboxSlice.actions;

function editMessage(
  state: History<Inbox>,
  id: string,
  edit: (message: Draft<Message>) => void,
): History<Inbox> {
  const next = produce(state.present, ({ messages }) => {
    const message = messages.get(id);
    if (!message) throw new RangeError(`There is no message ${id}`);
    edit(message);
  });
  return commit(state, next);
}
