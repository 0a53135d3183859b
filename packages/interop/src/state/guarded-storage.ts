import { VarveError, wrongType } from '#core';
import type { Report } from './persist-options.js';
import { type Eventually, KeyedQueue, type Steps } from './sync-or-async.js';
import { type StorageSource, storageFrom, type TextStorage } from './text-storage.js';

/**
 * How many missing numbers end the search for copies. They are numbered without gaps, but the app
 * may have removed some.
 */
const MAX_GAP = 10;

/** Ends the search in a storage that returns a value for every key. */
const MAX_COPIES = 10_000;

function spareKey(key: string, count: number): string {
  return `${key}.unreadable${count > 1 ? `.${count}` : ''}`;
}

function checkedKey(key: unknown): string {
  if (typeof key !== 'string') throw wrongType('a storage key', key);
  return key;
}

/**
 * Wraps a storage, so that text which the app failed to load is copied before it is overwritten.
 */
export class GuardedStorage<Value> {
  readonly #storage: TextStorage;
  readonly #decode: (text: string, key: string) => Value;
  readonly #report: Report;
  readonly #queue = new KeyedQueue();
  /** The keys that have been read, with or without success. */
  readonly #seen = new Set<string>();
  /** The keys whose text failed to load and has no copy yet, each with the error. */
  readonly #atRisk = new Map<string, unknown>();

  constructor(source: StorageSource, decode: (text: string, key: string) => Value, report: Report) {
    this.#storage = storageFrom(source, report);
    this.#decode = decode;
    this.#report = report;
  }

  /** The saved value. `null` if there is none, or it cannot be read. */
  read(key: string): Eventually<Value | null> {
    return this.#queue.enqueue(checkedKey(key), this.#read(key));
  }

  /**
   * Saves `text`. `unloaded` returns an error if the old text was read but the app failed to use
   * it.
   */
  write(key: string, text: string, unloaded?: () => unknown): Eventually<void> {
    return this.#queue.enqueue(checkedKey(key), this.#write(key, text, unloaded));
  }

  remove(key: string): Eventually<void> {
    return this.#queue.enqueue(checkedKey(key), this.#remove(key));
  }

  /** Whether the last write was held back, since the text that it would replace has no copy. */
  isHeldBack(key: string): boolean {
    return this.#atRisk.has(key);
  }

  removeCopies(key: string): Eventually<void> {
    return this.#queue.enqueue(checkedKey(key), this.#removeCopies(key));
  }

  *#removeCopies(key: string): Steps<void> {
    const found: string[] = [];
    for (let count = 1, last = 0; count - last <= MAX_GAP && count <= MAX_COPIES; count++) {
      if ((yield* this.#text(spareKey(key, count))) === null) continue;
      found.push(spareKey(key, count));
      last = count;
    }
    // From the last, so that a failure half-way leaves no gap.
    for (const spare of found.reverse()) yield this.#storage.removeItem(spare);
  }

  *#text(key: string): Steps<string | null> {
    return ((yield this.#storage.getItem(key)) as string | null | undefined) ?? null;
  }

  *#read(key: string): Steps<Value | null> {
    this.#seen.add(key);
    try {
      const text = yield* this.#text(key);
      const value = text === null ? null : this.#decode(text, key);
      this.#atRisk.delete(key);
      return value;
    } catch (error) {
      this.#atRisk.set(key, error);
    }
    yield* this.#rescue(key);
    return null;
  }

  *#write(key: string, text: string, unloaded?: () => unknown): Steps<void> {
    if (!this.#seen.has(key)) yield* this.#read(key);
    const reason = unloaded?.();
    if (reason) this.#atRisk.set(key, reason);
    if (this.#atRisk.has(key)) yield* this.#rescue(key);
    if (!this.#atRisk.has(key)) yield this.#storage.setItem(key, text);
  }

  *#remove(key: string): Steps<void> {
    yield this.#storage.removeItem(key);
    this.#atRisk.delete(key);
  }

  /** Tries to copy the text of a key in `#atRisk`, and reports the load error with the outcome. */
  *#rescue(key: string): Steps<void> {
    const reason = this.#atRisk.get(key);
    let keptAs: string | undefined;
    try {
      keptAs = yield* this.#copy(key);
    } catch (cause) {
      this.#report(reason, { key });
      const message = `Expected to copy the unread "${key}"; nothing is saved over it until then`;
      this.#report(Object.assign(new VarveError(message), { cause }), { key });
      return;
    }
    this.#atRisk.delete(key);
    this.#report(reason, { key, keptAs });
  }

  /**
   * Copies to the first spare key that is free or has the same text, so earlier copies are kept.
   */
  *#copy(key: string): Steps<string | undefined> {
    const text = yield* this.#text(key);
    if (text === null) return undefined;
    for (let count = 1; ; count++) {
      const spare = spareKey(key, count);
      let there = yield* this.#text(spare);
      if (there === null) {
        yield this.#storage.setItem(spare, text);
        // Some storages swallow their errors.
        there = yield* this.#text(spare);
        if (there !== text) throw new VarveError(`Expected the storage to keep "${spare}"`);
      }
      if (there === text) return spare;
    }
  }
}
