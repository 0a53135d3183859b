/** Measures each action together with the selectors that it sets off, for the page to show. */
import type { Middleware } from '@reduxjs/toolkit';
import { useSyncExternalStore } from 'react';
import type { Message } from './model.js';

interface Edit {
  readonly milliseconds: number;
  /** The messages that the list's filter was asked about. */
  readonly filtered: readonly Message[];
}

const listeners = new Set<() => void>();
let filtered: Message[] | undefined;
let lastEdit: Edit | undefined;

export function noteFiltered(message: Message): void {
  filtered?.push(message);
}

export const measureEdits: Middleware = () => (next) => (action) => {
  const messages: Message[] = [];
  filtered = messages;
  const start = performance.now();
  const result = next(action);
  lastEdit = { milliseconds: performance.now() - start, filtered: messages };
  filtered = undefined;
  for (const listener of listeners) listener();
  return result;
};

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function getLastEdit(): Edit | undefined {
  return lastEdit;
}

export function useLastEdit(): Edit | undefined {
  return useSyncExternalStore(subscribe, getLastEdit);
}
