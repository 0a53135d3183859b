import { isObject, isPlain, type Properties, VarveError, wrongType } from '#core';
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
import { safeText } from './safe-text.js';
import { checkPlainRoot } from './spread-collections.js';
import type { Eventually } from './sync-or-async.js';
import type { StorageSource } from './text-storage.js';

/** How deeply objects of actions may nest. It also ends a cycle. */
const MAX_ACTION_DEPTH = 8;

interface Saved<State> {
  state: State;
  version?: number;
}

/** What Zustand's `persist` takes as `storage`. */
export interface PersistStorage<State> extends LoadGuard {
  getItem(name: string): Eventually<Saved<State> | null>;
  setItem(name: string, saved: Saved<State>): Eventually<void>;
  removeItem(name: string): Eventually<void>;
}

/** The return type of `persistStorage`. */
export interface PersistStorageAdapter<State> extends PersistStorage<State> {
  /**
   * Removes the copies of unreadable text for the store `name`. Call it on sign-out, for example.
   */
  removeUnreadable(name: string): Eventually<void>;
}

function isPlainObject(value: unknown): value is Properties {
  return isObject(value) && isPlain(value);
}

/**
 * Whether this is a function, or an object that holds only functions. Such an object is not saved
 * at all: Zustand's merge is shallow, so the saved object would replace the functions.
 */
function isActions(value: unknown, depth = 0): boolean {
  if (typeof value === 'function') return true;
  if (!isPlainObject(value) || depth === MAX_ACTION_DEPTH) return false;
  const members = Object.values(value).filter((member) => member !== undefined);
  return members.length > 0 && members.every((member) => isActions(member, depth + 1));
}

/**
 * Creates a storage for Zustand's `persist` that saves and restores varve values, and omits
 * actions. Text that cannot be read is copied to `<name>.unreadable` before it is overwritten. It
 * is synchronous if `storage` is. Create one for each store. Each write is O(n).
 */
export function persistStorage<State>(
  storage: StorageSource,
  options: PersistOptions<ListedType> = {},
): PersistStorageAdapter<State> {
  const read = readerFor(options);
  const legacy = legacyOf(options);
  const loads = new LoadTracker();
  /**
   * For each name, the version of saved state that was returned to Zustand but not yet used by it.
   */
  const untaken = new Map<string, unknown>();

  function decode(text: string, name: string): Saved<State> {
    const isLegacy = legacy && !isSerializedText(text);
    const saved = isLegacy ? legacy(text, name) : read(text);
    if (!isPlainObject(saved) || !isPlainObject(saved.state)) {
      if (isLegacy) throw wrongType('legacy to give { state, version }', saved);
      throw new FormatError('Expected a text that persistStorage wrote');
    }
    loads.begin(name);
    untaken.set(name, saved.version);
    return {
      ...saved,
      // The getter detects use: Zustand reads another version's state only if it has a `migrate`.
      get state() {
        untaken.delete(name);
        return saved.state as State;
      },
    };
  }

  function versionClash(name: string, version: unknown): VarveError | undefined {
    const saved = untaken.get(name) ?? version;
    untaken.delete(name);
    if (saved === version) return undefined;
    return new VarveError(
      `Expected saved state of version ${safeText(version)}, got ${safeText(saved)}`,
    );
  }

  const guarded = new GuardedStorage(storage, decode, reporterFor(options));
  return {
    getItem: (name) => guarded.read(name),
    setItem(name, saved) {
      if (!isObject(saved)) throw wrongType('{ state, version }', saved);
      const { state, version } = saved;
      checkPlainRoot(state);
      const data = Object.entries(state).filter(([, value]) => !isActions(value));
      const text = serialize({ state: Object.fromEntries(data), version });
      return guarded.write(name, text, () => {
        const clash = versionClash(name, version);
        return loads.end(name) ?? clash;
      });
    },
    removeItem: (name) => guarded.remove(name),
    removeUnreadable: (name) => guarded.removeCopies(name),
    guard: loads.guard,
  };
}
