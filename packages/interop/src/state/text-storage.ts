import { wrongType } from '#core';
import type { Report } from './persist-options.js';

/** `localStorage`, `AsyncStorage` and their kind. Each method may return a promise. */
export interface TextStorage {
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>;
  setItem(key: string, text: string): unknown;
  removeItem(key: string): unknown;
}

/** A storage, or a function that gives one: `() => localStorage`. On a server it may give none. */
export type StorageSource = TextStorage | (() => TextStorage | null | undefined);

const NO_STORAGE: TextStorage = { getItem: () => null, setItem() {}, removeItem() {} };

function checked(storage: unknown): TextStorage {
  for (const method of ['getItem', 'setItem', 'removeItem'] as const) {
    if (typeof (storage as TextStorage)?.[method] !== 'function') {
      throw wrongType(`a storage with ${method}`, storage);
    }
  }
  return storage as TextStorage;
}

/** A function is asked only once: a storage that came later would be written without being loaded. */
export function storageFrom(source: StorageSource, report: Report): TextStorage {
  if (typeof source !== 'function' || 'getItem' in source) return checked(source);
  try {
    return checked(source() ?? NO_STORAGE);
  } catch (error) {
    // A server lacks the global. Anything else, such as a browser that blocks it, is news.
    if ((error as Error)?.name !== 'ReferenceError') report(error, { key: '' });
    return NO_STORAGE;
  }
}
