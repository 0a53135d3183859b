import { VarveError } from '#core';
import { FormatError, type ListedType, serialize } from '#formats/json';
import { GuardedStorage } from './guarded-storage.js';
import { type LoadGuard, LoadTracker } from './load-tracker.js';
import {
  isSerializedText,
  legacyOf,
  type PersistOptions,
  readerFor,
  reporterFor,
} from './persist-options.js';
import { checkPersistText, destroyedSlice } from './persist-text.js';
import { safeText } from './safe-text.js';
import { checkPlainRoot, checkWholeSlice } from './spread-collections.js';
import type { StorageSource, TextStorage } from './text-storage.js';

/** What redux-persist takes as `storage`. */
export interface ProtectedStorage {
  getItem(key: string): Promise<string | null>;
  setItem(key: string, text: string): Promise<void>;
  removeItem(key: string): Promise<void>;
}

interface ProtectOptions {
  /** In milliseconds, and 0 for none. The default is redux-persist's: 5,000. */
  readonly timeout?: number | undefined;
}

/** One of redux-persist's `transforms`, with the storage wrapper that belongs to it. */
export interface PersistTransform extends LoadGuard {
  in(slice: unknown, key: PropertyKey, root: unknown): unknown;
  out(stored: unknown, key: PropertyKey): unknown;
  /**
   * Wraps `storage`, so that text which could not be loaded is copied to `<key>.unreadable` before
   * anything replaces it, and nothing is written while a slice cannot be serialized. If you give
   * redux-persist a `timeout`, give the same one here.
   */
  protect(storage: TextStorage, options?: ProtectOptions): ProtectedStorage;
}

/** The return type of `persistTransform`. */
export interface PersistTransformAdapter extends PersistTransform {
  /** As in `PersistTransform`, but `storage` may be a function, and a `null` timeout means none. */
  protect(
    storage: StorageSource,
    options?: { readonly timeout?: number | null | undefined },
  ): ProtectedStorage;
  /**
   * Removes the copies of unreadable text from the protected storage. Call it on sign-out, for
   * example. `key` is the storage key, with or without redux-persist's default prefix.
   */
  removeUnreadable(key: string): Promise<void>;
}

const DEFAULT_PREFIX = 'persist:';

/** redux-persist's own entry, which it reads whether or not a transform is there. */
const BOOKKEEPING = '_persist';

const DEFAULT_TIMEOUT = 5000;

/** redux-persist gives up on a slow load silently, so our timer must fire just before its own. */
const HEAD_START = 0.95;

/**
 * Guards the callback passed to `then`. redux-persist runs all transforms in that callback, so this
 * catches a failure in any of them.
 */
function withGuardedReader<Text>(text: Promise<Text>, loads: LoadTracker): Promise<Text> {
  const then = text.then.bind(text);
  // biome-ignore lint/suspicious/noThenProperty: it is a promise already
  text.then = (read, onFailure) => then(read && loads.guard(read), onFailure);
  return text;
}

/**
 * Creates a redux-persist transform that saves and restores varve values. Create one for each
 * `persistReducer`, and pass `transform.protect(storage)` as that reducer's storage. A write costs
 * the size of the changed slices.
 */
export function persistTransform(
  options: PersistOptions<ListedType> = {},
): PersistTransformAdapter {
  const read = readerFor(options);
  const report = reporterFor(options);
  const legacy = legacyOf(options);
  /**
   * The slices that failed to serialize, each with its error. Nothing is written while there are
   * any.
   */
  const unwritable = new Map<PropertyKey, unknown>();
  const serialized = new Set<PropertyKey>();
  const loads = new LoadTracker();
  const storages: GuardedStorage<string>[] = [];

  function protect(storage: StorageSource, limits?: { timeout?: unknown }): ProtectedStorage {
    const timeout = (
      limits?.timeout === undefined ? DEFAULT_TIMEOUT : (limits.timeout ?? 0)
    ) as number;
    if (!Number.isFinite(timeout) || timeout < 0) {
      throw new RangeError('Expected timeout to be a number of milliseconds from 0 up');
    }
    const guarded = new GuardedStorage(storage, checkPersistText, report);
    const reading = new Set<string>();
    let timer: ReturnType<typeof setTimeout> | undefined;
    storages.push(guarded);

    function failIfLoading(key: string): void {
      if (reading.has(key) || loads.isBusy) {
        loads.fail(new VarveError('Expected the saved state to load in time'));
      }
    }

    async function readText(key: string): Promise<string | null> {
      reading.add(key);
      loads.begin(key);
      clearTimeout(timer);
      if (timeout) timer = setTimeout(failIfLoading, timeout * HEAD_START, key);
      try {
        return await guarded.read(key);
      } finally {
        reading.delete(key);
      }
    }

    return {
      getItem: (key) => withGuardedReader(readText(key), loads),
      async setItem(key, text) {
        // redux-persist writes during a load only once it has given up waiting for it.
        failIfLoading(key);
        clearTimeout(timer);
        // A rejection is what reaches redux-persist's `writeFailHandler`.
        if (unwritable.size) throw unwritable.values().next().value;
        const destroyed = destroyedSlice(text, serialized);
        if (destroyed) {
          report(destroyed[1], { key: destroyed[0] });
          throw destroyed[1];
        }
        const failure = loads.end(key);
        await guarded.write(key, text, () => failure);
        if (guarded.isHeldBack(key)) {
          throw new VarveError(`Expected a copy of the unread "${key}" before it is replaced`);
        }
      },
      removeItem: async (key) => guarded.remove(key),
    };
  }

  return {
    in(slice, key, root) {
      unwritable.delete(key);
      if (key === BOOKKEEPING || slice === undefined) return slice;
      try {
        checkPlainRoot(root);
        checkWholeSlice(slice);
        serialized.add(key);
        return serialize(slice);
      } catch (error) {
        if (storages.length === 0) throw error;
        unwritable.set(key, error);
        report(error, { key: safeText(key) });
        return undefined;
      }
    },
    out(stored, key) {
      if (key === BOOKKEEPING) return stored;
      try {
        if (legacy && !isSerializedText(stored))
          return legacy(JSON.stringify(stored), safeText(key));
        if (typeof stored === 'string') return read(stored);
        throw new FormatError('Expected a slice that persistTransform wrote', { path: [key] });
      } catch (error) {
        // If a load is open, `protect` reports the error with the copy, at the write that follows.
        if (!loads.fail(error)) report(error, { key: safeText(key) });
        throw error;
      }
    },
    protect,
    async removeUnreadable(key) {
      if (storages.length === 0) throw new TypeError('Expected a storage: call protect first');
      for (const guarded of storages) {
        await guarded.removeCopies(key);
        await guarded.removeCopies(DEFAULT_PREFIX + key);
      }
    },
    guard: loads.guard,
  };
}
