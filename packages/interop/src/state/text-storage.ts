import { wrongType } from '#core';
import type { Report } from './persist-options.js';

/** A storage such as `localStorage` or `AsyncStorage`. Each method may return a promise. */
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

/**
 * Resolves the source. A function is called only once, because a storage that appeared later would
 * be overwritten without having been loaded.
 */
export function storageFrom(source: StorageSource, report: Report): TextStorage {
  if (typeof source !== 'function' || 'getItem' in source) return checked(source);
  try {
    return checked(source() ?? NO_STORAGE);
  } catch (error) {
    // A missing global is normal on a server. Report anything else, such as blocked storage.
    if ((error as Error)?.name !== 'ReferenceError') report(error, { key: '' });
    return NO_STORAGE;
  }
}
