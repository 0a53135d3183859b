import type { Store } from '@reduxjs/toolkit';
import { deserialize, serialize } from 'varve/json';
import { migrate } from './migrate.js';
import { Inbox, types } from './model.js';
import { createStore, noticeChanged, type State } from './store.js';

const KEY = 'varve-inbox';

/** A store that starts from the saved inbox, or else from `received`, and saves every edit. */
export function openSavedStore(received: Inbox): Store<State> {
  const { inbox = received, notice = '', canSave } = load();
  const store = createStore(inbox);
  store.dispatch(noticeChanged(notice));
  if (canSave) saveEdits(store);
  return store;
}

function load(): { inbox?: Inbox; notice?: string; canSave: boolean } {
  try {
    const text = localStorage.getItem(KEY);
    if (text === null) return { canSave: true };
    try {
      return { inbox: Inbox.parse(deserialize(text, { types, migrate })), canSave: true };
    } catch (error) {
      const kept = `It is kept in localStorage as “${setAside(text)}”.`;
      return { notice: `Your saved inbox could not be read. ${kept} ${error}`, canSave: true };
    }
  } catch (error) {
    // Storage is blocked, or too full for a copy. To save now might destroy the only one.
    const notice = `Your saved inbox could not be opened, so edits will not be saved. ${error}`;
    return { notice, canSave: false };
  }
}

/** Moves the text to a key that is not in use, and returns that key. */
function setAside(text: string): string {
  let count = 1;
  while (localStorage.getItem(`${KEY}.unreadable.${count}`) !== null) count++;
  const key = `${KEY}.unreadable.${count}`;
  localStorage.setItem(key, text);
  localStorage.removeItem(KEY);
  return key;
}

function saveEdits(store: Store<State>): void {
  let latest = store.getState().inbox.present;
  store.subscribe(() => {
    const { present } = store.getState().inbox;
    if (present === latest) return;
    latest = present;
    try {
      localStorage.setItem(KEY, serialize(present));
    } catch (error) {
      store.dispatch(noticeChanged(`Your last edit could not be saved. ${error}`));
    }
  });
}
