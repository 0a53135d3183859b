import { toProperties } from '../containers/distinct-keys.js';
import { type Entries, sameItems } from '../containers/entries.js';
import { entriesFrom } from '../containers/inputs.js';
import { checkResolver, mergeAll } from '../merge/merge.js';
import { mergeAllDeep } from '../merge/merge-deep.js';
import type { DeepSource, Resolver, Source } from '../merge/types.js';
import { bound } from './collection.js';
import { NestedCollection } from './nested-collection.js';
import { update } from './update.js';

/** The methods that Map and SortedMap share. */
export abstract class KeyedCollection<K, V, Part> extends NestedCollection<K, V, Part> {
  abstract get(key: K): V | undefined;
  abstract get<NotSet>(key: K, notSet: NotSet): V | NotSet;
  abstract set(key: K, value: V): this;
  abstract entries(): IterableIterator<[K, V]>;

  /** A copy with `updater(value)` at `key`. If there is no value, `updater` gets `notSet`. */
  update(key: K, notSet: V, updater: (value: V) => V): this;
  update(key: K, updater: (value: V | undefined) => V | undefined): this;
  /** Returns `updater(this)`, so that any function can be used in a chain of calls. */
  update<Result>(updater: (map: this) => Result): Result;
  update(...args: unknown[]): unknown {
    return update(this, args);
  }

  /** A copy with the entries of `sources` added, like object spread. */
  merge<Self>(this: Self, ...sources: Source<Self>[]): Self;
  merge(...sources: unknown[]): unknown {
    return this.commit(mergeAll(this, sources));
  }

  /** Like `merge`, but `resolve(old, new, key)` decides each key that both sides have. */
  mergeWith<Self>(this: Self, resolve: Resolver<V, V, V, K>, ...sources: Source<Self>[]): Self;
  mergeWith(resolve: unknown, ...sources: unknown[]): unknown {
    return this.commit(mergeAll(this, sources, checkResolver(resolve)));
  }

  /** A copy with `sources` merged in at every depth, as by the function `mergeDeep`. */
  mergeDeep<Self>(this: Self, ...sources: DeepSource<Self>[]): Self;
  mergeDeep(...sources: unknown[]): unknown {
    return this.commit(mergeAllDeep(this, sources));
  }

  /** Like `mergeDeep`, but `resolve(old, new, key)` decides where two values cannot be merged. */
  mergeDeepWith<Self>(this: Self, resolve: Resolver, ...sources: DeepSource<Self>[]): Self;
  mergeDeepWith(resolve: unknown, ...sources: unknown[]): unknown {
    return this.commit(mergeAllDeep(this, sources, checkResolver(resolve)));
  }

  // With `void`, this is not assignable to a native read-only collection. Otherwise Immer's types
  // would turn it into a native one.
  [Symbol.iterator](): IterableIterator<[K, V], void> {
    return this.entries();
  }

  /** The `[key, value]` pairs. O(n). */
  toArray(): [K, V][] {
    return [...this];
  }

  /** A shallow copy. It throws a `PathError` if two keys collide, or a key is an object. O(n). */
  toObject(): { [key: string]: V } {
    return toProperties(...this.contents()) as { [key: string]: V };
  }

  /** The same as `toObject`, for `JSON.stringify`. */
  toJSON(): { [key: string]: V } {
    return this.toObject();
  }
}

/** Turns the callback of `mapKeys` into one for `mapEntries`. */
export function keyMapper<K, V, L, Owner>(
  mapper: (key: K, value: V, map: Owner) => L,
  context: unknown,
): (entry: [K, V], index: number, map: Owner) => [L, V] {
  const call = bound(mapper, context);
  return ([key, value], _, map) => [call(key, value, map), value];
}

/** Runs the callback of `mapEntries`. Returns `undefined` if no entry has changed. */
export function mappedEntries<K, V, Owner extends { toArray(): [K, V][]; contents(): Entries }>(
  map: Owner,
  mapper: (entry: [K, V], index: number, map: Owner) => unknown,
  context: unknown,
): Entries | undefined {
  const call = bound(mapper, context);
  const pairs = map.toArray().map((entry, index) => call(entry, index, map));
  const [keys, values] = entriesFrom(pairs.filter(Boolean));
  const [oldKeys, oldValues] = map.contents();
  return sameItems(keys, oldKeys) && sameItems(values, oldValues) ? undefined : [keys, values];
}
