import { bound } from '../collections/collection.js';
import { PersistentValue } from '../collections/persistent-value.js';
import { toProperties } from '../containers/distinct-keys.js';
import { entriesOf, shownEntries } from '../containers/entries.js';
import { typeNameOf } from '../containers/narrow.js';
import { CONTAINER, type Container, MISSING } from '../containers/protocol.js';
import { checkResolver, mergeAll } from '../merge/merge.js';
import { mergeAllDeep } from '../merge/merge-deep.js';
import { mergeAt } from '../merge/merge-in.js';
import { type DeleteOptions, deleteIn } from '../path/delete-in.js';
import { getIn, hasIn } from '../path/get-in.js';
import { setIn } from '../path/set-in.js';
import type { PathLike } from '../path/types.js';
import { updateAt } from '../path/update-in.js';

/**
 * The methods of every record. `RecordMethods` has their types. A field may shadow any of them, so
 * they never call each other.
 */
export abstract class RecordBase extends PersistentValue {
  declare readonly [CONTAINER]: Container;

  /**
   * Lets Jest and Vitest tell types apart. A type named `Date` must not be mistaken for the
   * built-in.
   */
  get [Symbol.toStringTag](): string {
    const name = typeNameOf(this[CONTAINER], this) ?? 'Record';
    return name in globalThis ? `${name} record` : name;
  }

  get(key: unknown, notSet?: unknown): unknown {
    return this[CONTAINER].get(this, key, notSet);
  }

  has(key: unknown): boolean {
    return this[CONTAINER].get(this, key, MISSING) !== MISSING;
  }

  set(key: unknown, value: unknown): unknown {
    return this[CONTAINER].set(this, key, value);
  }

  update(...args: unknown[]): unknown {
    if (args.length === 1) return bound(args[0] as (record: this) => unknown)(this);
    return updateAt(this, [args[0]], args[1], args[2]);
  }

  delete(key: unknown): unknown {
    return this[CONTAINER].remove(this, key);
  }

  getIn(path: PathLike, notSet?: unknown): unknown {
    return getIn(this as unknown, path, notSet);
  }

  hasIn(path: PathLike): boolean {
    return hasIn(this, path);
  }

  dig(...keys: unknown[]): unknown {
    return getIn(this as unknown, keys);
  }

  setIn(path: PathLike, value: unknown): unknown {
    return setIn(this as unknown, path, value);
  }

  updateIn(path: PathLike, second: unknown, third?: unknown): unknown {
    return updateAt(this, path, second, third);
  }

  deleteIn(path: PathLike, options?: DeleteOptions): unknown {
    return deleteIn(this as unknown, path, options);
  }

  merge(...sources: unknown[]): unknown {
    return mergeAll(this, sources);
  }

  mergeWith(resolve: unknown, ...sources: unknown[]): unknown {
    return mergeAll(this, sources, checkResolver(resolve));
  }

  mergeDeep(...sources: unknown[]): unknown {
    return mergeAllDeep(this, sources);
  }

  mergeDeepWith(resolve: unknown, ...sources: unknown[]): unknown {
    return mergeAllDeep(this, sources, checkResolver(resolve));
  }

  mergeIn(path: PathLike, ...sources: unknown[]): unknown {
    return mergeAt(this, path, sources, false);
  }

  mergeDeepIn(path: PathLike, ...sources: unknown[]): unknown {
    return mergeAt(this, path, sources, true);
  }

  toObject(): unknown {
    return toProperties(...entriesOf(this[CONTAINER], this));
  }

  toJSON(): unknown {
    return toProperties(...shownEntries(this[CONTAINER], this));
  }
}

/** The prototype for a new record type, whose constructor is `type`. */
export function recordPrototype(
  type: object,
  names: readonly string[],
  container: Container,
): object {
  const prototype = Object.create(RecordBase.prototype, {
    constructor: { value: type, writable: true, configurable: true },
    [CONTAINER]: { value: container },
  });
  // Shadow inherited properties, so that assigning such a field works despite the `__proto__`
  // setter or a frozen Object.prototype.
  for (const name of names) {
    if (name in Object.prototype && name !== 'constructor') {
      Object.defineProperty(prototype, name, { value: undefined, writable: true });
    }
  }
  return prototype;
}
