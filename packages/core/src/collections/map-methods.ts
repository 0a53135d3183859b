import { keyClash, toProperties } from '../containers/distinct-keys.js';
import { sameItems } from '../containers/entries.js';
import { entriesFrom, itemsFrom } from '../containers/inputs.js';
import {
  CONTAINER,
  type Container,
  type OwnMapContainer,
  type Visitor,
} from '../containers/protocol.js';
import { checkResolver, mergeAll } from '../merge/merge.js';
import { mergeAllDeep } from '../merge/merge-deep.js';
import type { DeepSource, Resolver, Source } from '../merge/types.js';
import { findSlot, indexOfDistinct } from '../nodes/key-index.js';
import { endValue, liveValues, SlotIterator, walkSlots, walkUnshared } from '../nodes/slot-walk.js';
import {
  EMPTY_TABLE,
  getValue,
  getValueNear,
  removeValue,
  setValue,
  setValues,
  type Table,
  tableOf,
} from '../nodes/table.js';
import { bound, type Callback } from './collection.js';
import { family } from './family.js';
import type { Map } from './map.js';
import { NestedCollection } from './nested-collection.js';
import { update } from './update.js';
import { mutationRunner } from './with-mutations.js';

/**
 * An immutable map that keeps insertion order and compares keys by value. Reads and writes are
 * O(log32 n), amortised: in effect constant. A write that changes nothing returns this map.
 */
export class PersistentMap<K, V> extends NestedCollection<K, V, Map<K, V>> {
  /** Types only: see `Holds`. */
  declare readonly '~entries': () => ['map', K, V];
  /** @internal */
  declare readonly data: Table;

  /** @internal */
  get [CONTAINER](): Container {
    return mapContainer;
  }

  get [Symbol.toStringTag](): string {
    return 'PersistentMap';
  }

  get size(): number {
    return this.data.keys.size;
  }

  /** @internal */
  with(data: Table): this {
    return data === this.data ? this : (new PersistentMap(data) as this);
  }

  /** @internal */
  walk(visit: (value: V, key: K) => unknown): number {
    return walkSlots(this.data.keys, this.data, visit as Visitor, this);
  }

  /** The value at `key`, or `notSet`. */
  get(key: K): V | undefined;
  get<NotSet>(key: K, notSet: NotSet): V | NotSet;
  get<NotSet>(key: K, notSet?: NotSet): V | NotSet | undefined {
    return getValue(this.data, key, notSet) as V | NotSet;
  }

  /** Whether there is an entry at `key`. */
  has(key: K): boolean {
    return findSlot(this.data.keys, key) >= 0;
  }

  /** The oldest value, or `notSet` if the map is empty. */
  first(): V | undefined;
  first<NotSet>(notSet: NotSet): V | NotSet;
  first<NotSet>(notSet?: NotSet): V | NotSet | undefined {
    return endValue(this.data.keys, this.data, 1, notSet) as V | NotSet;
  }

  /** The newest value, or `notSet` if the map is empty. */
  last(): V | undefined;
  last<NotSet>(notSet: NotSet): V | NotSet;
  last<NotSet>(notSet?: NotSet): V | NotSet | undefined {
    return endValue(this.data.keys, this.data, -1, notSet) as V | NotSet;
  }

  /** With `value` at `key`. A key that is there already keeps its place. */
  set(key: K, value: V): this {
    return this.with(setValue(this.data, key, value));
  }

  /** With what `updater` makes of the value at `key`, or of `notSet` where there is none. */
  update(key: K, notSet: V, updater: (value: V) => V): this;
  update(key: K, updater: (value: V | undefined) => V | undefined): this;
  /** What `updater` makes of this whole map, for use in a chain. */
  update<Result>(updater: (map: this) => Result): Result;
  update(...args: unknown[]): unknown {
    return update(this, args);
  }

  /** Without the entry at `key`. */
  delete(key: K): Map<K, V> {
    return this.commit(this.with(removeValue(this.data, key)));
  }

  /** Without the entries at `keys`. O(number of keys). */
  deleteAll(keys: Iterable<K>): Map<K, V> {
    return this.commit(this.with(itemsFrom(keys).reduce(removeValue, this.data)));
  }

  /**
   * With the entries of `sources`, like spread. O(size of the sources), and with another version of
   * this map, O(changes).
   */
  merge<Self>(this: Self, ...sources: Source<Self>[]): Self;
  merge<L, W>(...sources: Iterable<readonly [L, W]>[]): Map<K | L, V | W>;
  merge<W>(...sources: { readonly [key: string]: W }[]): Map<K | string, V | W>;
  merge(...sources: unknown[]): unknown {
    return this.commit(mergeAll(this, sources));
  }

  /** Like `merge`, but `resolve(old, new, key)` decides each key that both sides have. */
  mergeWith<Self>(this: Self, resolve: Resolver<V, V, V, K>, ...sources: Source<Self>[]): Self;
  mergeWith(resolve: unknown, ...sources: unknown[]): unknown {
    return this.commit(mergeAll(this, sources, checkResolver(resolve)));
  }

  /** With `sources` merged in at every depth, as the function `mergeDeep` does. */
  mergeDeep<Self>(this: Self, ...sources: DeepSource<Self>[]): Self;
  mergeDeep(...sources: (object | null | undefined)[]): Map<unknown, unknown>;
  mergeDeep(...sources: unknown[]): unknown {
    return this.commit(mergeAllDeep(this, sources));
  }

  /** Like `mergeDeep`, but `resolve(old, new, key)` decides where the two cannot be merged. */
  mergeDeepWith<Self>(this: Self, resolve: Resolver, ...sources: DeepSource<Self>[]): Self;
  mergeDeepWith(
    resolve: Resolver,
    ...sources: (object | null | undefined)[]
  ): Map<unknown, unknown>;
  mergeDeepWith(resolve: unknown, ...sources: unknown[]): unknown {
    return this.commit(mergeAllDeep(this, sources, checkResolver(resolve)));
  }

  /** The same keys, with new values. O(n). */
  map<W>(mapper: Callback<K, V, this, W>, context?: unknown): Map<K, W> {
    return this.mapped(mapper, context);
  }

  /** @internal */
  override withValues(keys: unknown[], values: unknown[]): unknown {
    const index = this.data.keys;
    if (index.size < index.count) return this.rebuilt(keys, values);
    return new PersistentMap(tableOf(index, values));
  }

  /** The same values, under new keys. It throws a `PathError` if two collide. O(n). */
  mapKeys<L>(mapper: (key: K, value: V, map: this) => L, context?: unknown): Map<L, V> {
    const call = bound(mapper, context);
    return this.mapEntries(([key, value]) => [call(key, value, this), value]);
  }

  /** New entries; `undefined` drops one. It throws a `PathError` if two keys collide. O(n). */
  mapEntries<L, W>(
    mapper: (entry: [K, V], index: number, map: this) => readonly [L, W] | undefined,
    context?: unknown,
  ): Map<L, W> {
    const call = bound(mapper, context);
    const pairs = this.toArray().map((entry, index) => call(entry, index, this));
    const [keys, values] = entriesFrom(pairs.filter(Boolean));
    const [oldKeys, oldValues] = this.contents();
    const same = sameItems(keys, oldKeys) && sameItems(values, oldValues);
    const data = same ? this.data : tableOfDistinct(keys, values);
    return this.with(data) as unknown as PersistentMap<L, W>;
  }

  /** The entries that pass `test`. O(n). */
  filter<W extends V>(
    test: (value: V, key: K, map: this) => value is W,
    context?: unknown,
  ): Map<K, W>;
  filter(test: Callback<K, V, this>, context?: unknown): Map<K, V>;
  filter(test: Callback<K, V, this>, context?: unknown): Map<K, V> {
    return this.filtered(test, context);
  }

  /**
   * Lets `edit` change a draft in place, and returns the outcome. A run of `set` calls is applied
   * in one batch. The draft throws once `edit` has ended.
   */
  withMutations(edit: (draft: this) => unknown): this {
    return editMap(this as PersistentMap<unknown, unknown>, edit) as this;
  }

  /** The keys, in order. */
  keys(): IterableIterator<K> {
    return new SlotIterator(this.data.keys);
  }

  /** The values, in order. */
  values(): IterableIterator<V> {
    return new SlotIterator(this.data.keys, this.data);
  }

  /** The `[key, value]` pairs, in order. */
  entries(): IterableIterator<[K, V]> {
    return new SlotIterator(this.data.keys, this.data, true);
  }

  // `void` keeps this from passing for a ReadonlyMap, which Immer's types would make a native Map.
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

/** Refuses keys that are equal by value, since one entry would be lost. */
export function tableOfDistinct(
  keys: unknown[],
  values: unknown[],
  where?: () => unknown[],
): Table {
  const table = setValues(EMPTY_TABLE, keys, values);
  if (table.keys.size === keys.length) return table;
  throw keyClash([
    ...(where?.() ?? []),
    keys.find((key, index) => findSlot(table.keys, key) < index),
  ]);
}

type AnyMap = PersistentMap<unknown, unknown>;

const mapContainer: OwnMapContainer<AnyMap> = {
  kind: 'map',
  family,
  typeOf: () => 'PersistentMap',
  size: (map) => map.size,
  get: (map, key, notSet) => getValue(map.data, key, notSet),
  walk: ({ data }, visit, relative) =>
    relative instanceof PersistentMap
      ? walkUnshared(data.keys, data, relative.data.keys, relative.data, visit)
      : walkSlots(data.keys, data, visit) >= 0,
  placeOf: (map, key) => findSlot(map.data.keys, key),
  getNear: (map, key, guess) => getValueNear(map.data, key, guess),
  entries: ({ data }) => [liveValues(data.keys), liveValues(data.keys, data)],
  set: (map, key, value) => map.with(setValue(map.data, key, value)),
  setAll: (map, keys, values) => map.with(setValues(map.data, keys, values)),
  remove: (map, key) => map.with(removeValue(map.data, key)),
  build: (_, keys, values) =>
    new PersistentMap(keys.length ? tableOf(indexOfDistinct(keys), values) : EMPTY_TABLE),
};

const editMap = /* @__PURE__ */ mutationRunner<Table>(PersistentMap, {
  method: 'set',
  apply: setValues,
});
