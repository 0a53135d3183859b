import { keyClash } from '../containers/distinct-keys.js';
import { itemsFrom } from '../containers/inputs.js';
import type { Visitor } from '../containers/protocol.js';
import type { DeepSource, Resolver, Source } from '../merge/types.js';
import { findSlot } from '../nodes/key-index.js';
import { endValue, SlotIterator, walkSlots } from '../nodes/slot-walk.js';
import {
  EMPTY_TABLE,
  getValue,
  removeValue,
  setValue,
  setValues,
  type Table,
  tableOf,
} from '../nodes/table.js';
import type { Callback, Comparator } from './collection.js';
import { KeyedCollection, keyMapper, mappedEntries } from './keyed-collection.js';
import type { Map } from './map.js';
import { reversed, sortedBy } from './reorder.js';

/**
 * More overloads for the merges that `KeyedCollection` implements: a Map also takes sources whose
 * keys and values have other types. An interface can add them without overriding the methods.
 */
export interface MapMethods<K, V> {
  /**
   * A copy with the entries of `sources` added, like object spread. O(size of the sources), or
   * O(changes) if a source is another version of this map.
   */
  merge<Self>(this: Self, ...sources: Source<Self>[]): Self;
  merge<L, W>(...sources: Iterable<readonly [L, W]>[]): Map<K | L, V | W>;
  merge<W>(...sources: { readonly [key: string]: W }[]): Map<K | string, V | W>;

  /** A copy with `sources` merged in at every depth, as by the function `mergeDeep`. */
  mergeDeep<Self>(this: Self, ...sources: DeepSource<Self>[]): Self;
  mergeDeep(...sources: (object | null | undefined)[]): Map<unknown, unknown>;

  /** Like `mergeDeep`, but `resolve(old, new, key)` decides where two values cannot be merged. */
  mergeDeepWith<Self>(this: Self, resolve: Resolver, ...sources: DeepSource<Self>[]): Self;
  mergeDeepWith(
    resolve: Resolver,
    ...sources: (object | null | undefined)[]
  ): Map<unknown, unknown>;
}

/** The methods of Map. `family.ts` has the class that completes them. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the base class implements them
export abstract class MapMethods<K, V> extends KeyedCollection<K, V, Map<K, V>> {
  /** Types only: see `Holds`. */
  declare readonly '~entries': () => ['map', K, V];
  /** @internal */
  declare readonly data: Table;

  get [Symbol.toStringTag](): string {
    return 'PersistentMap';
  }

  get size(): number {
    return this.data.keys.size;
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

  /** A copy with `value` at `key`. A key that is there already keeps its place. */
  set(key: K, value: V): this {
    return this.with(setValue(this.data, key, value));
  }

  /** A copy without the entry at `key`. */
  delete(key: K): Map<K, V> {
    return this.commit(this.with(removeValue(this.data, key)));
  }

  /** A copy without the entries at `keys`. O(number of keys). */
  deleteAll(keys: Iterable<K>): Map<K, V> {
    return this.commit(this.with(itemsFrom(keys).reduce(removeValue, this.data)));
  }

  /** A Map with the same keys, and the values that `mapper` returns. O(n). */
  map<W>(mapper: Callback<K, V, this, W>, context?: unknown): Map<K, W> {
    return this.mapped(mapper, context);
  }

  /** @internal */
  override withValues(keys: unknown[], values: unknown[]): unknown {
    const index = this.data.keys;
    if (index.size < index.count) return this.rebuilt(keys, values);
    return this.with(tableOf(index, values));
  }

  /** A Map with the keys that `mapper` returns. It throws a `PathError` if two are equal. O(n). */
  mapKeys<L>(mapper: (key: K, value: V, map: this) => L, context?: unknown): Map<L, V> {
    return this.mapEntries(keyMapper(mapper, context));
  }

  /**
   * A Map of the `[key, value]` pairs that `mapper` returns; `undefined` drops the entry. It throws
   * a `PathError` if two keys are equal. O(n).
   */
  mapEntries<L, W>(
    mapper: (entry: [K, V], index: number, map: this) => readonly [L, W] | undefined,
    context?: unknown,
  ): Map<L, W> {
    const entries = mappedEntries(this, mapper, context);
    return this.with(entries ? tableOfDistinct(...entries) : this.data) as unknown as MapMethods<
      L,
      W
    >;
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

  /** Sorted by value. Ties keep their order. The default order is that of `compare`. O(n log n). */
  sort(comparator?: Comparator<V>): this {
    return this.sortBy((value) => value, comparator);
  }

  /** Sorted by what `mapper` returns for each entry. Ties keep their order. O(n log n). */
  sortBy<C>(mapper: Callback<K, V, this, C>, comparator?: Comparator<C>): this {
    return sortedBy(this, mapper, comparator);
  }

  /** The entries in reverse order. O(n). */
  reverse(): this {
    return reversed(this);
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
