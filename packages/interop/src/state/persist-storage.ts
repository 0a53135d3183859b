import { isObject, isPlain, type Properties, VarveError, wrongType } from '#core';
import { FormatError, type ListedType, serialize } from '#formats/json';
import { GuardedStorage, type TextStorage } from './guarded-storage.js';
import { type LoadGuard, Loads } from './loads.js';
import { type PersistOptions, readerFor, reporterFor } from './persist-options.js';
import { spelled } from './spelled.js';
import { checkPlainRoot } from './spread-remains.js';
import type { Eventually } from './sync-or-async.js';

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

function isPlainObject(value: unknown): value is Properties {
  return isObject(value) && isPlain(value);
}

/**
 * A storage for Zustand's `persist` that brings back our values, and leaves top-level functions
 * out. Text that cannot be read is copied to `<name>.unreadable` before anything replaces it. It is
 * synchronous if `storage` is. Make one for each store. Each write is O(n).
 */
export function persistStorage<State>(
  storage: TextStorage,
  options: PersistOptions<ListedType> = {},
): PersistStorage<State> {
  const read = readerFor(options);
  const loads = new Loads();
  /** For each name, the version of the saved state that Zustand has been offered but not taken. */
  const untaken = new Map<string, unknown>();

  function decode(text: string, name: string): Saved<State> {
    const saved = read(text);
    if (!isPlainObject(saved) || !isPlainObject(saved.state)) {
      throw new FormatError('Expected a text that persistStorage wrote');
    }
    loads.begin(name);
    untaken.set(name, saved.version);
    return {
      ...saved,
      // Zustand never looks at the state of another version, unless it has a `migrate` for it.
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
      `Expected saved state of version ${spelled(version)}, got ${spelled(saved)}`,
    );
  }

  const guarded = new GuardedStorage(storage, decode, reporterFor(options));
  return {
    getItem: (name) => guarded.read(name),
    setItem(name, saved) {
      if (!isObject(saved)) throw wrongType('{ state, version }', saved);
      const { state, version } = saved;
      checkPlainRoot(state);
      const data = Object.entries(state).filter(([, value]) => typeof value !== 'function');
      const text = serialize({ state: Object.fromEntries(data), version });
      return guarded.write(name, text, () => {
        const clash = versionClash(name, version);
        return loads.end(name) ?? clash;
      });
    },
    removeItem: (name) => guarded.remove(name),
    guard: loads.guard,
  };
}
