import {
  type Callback,
  CONTAINER,
  type Comparator,
  type Container,
  entriesFrom,
  itemsFrom,
  KeyedCollection,
  keyClash,
  keyMapper,
  mappedEntries,
  mutationRunner,
  type Visitor,
} from '#core';
import {
  ceilingEntry,
  entryAt,
  floorEntry,
  indexOfKey,
  sliceByIndex,
  sliceByKey,
  valueAt,
} from './positions.js';
import { withKey } from './search.js';
import {
  emptyData,
  hasKey,
  orderOf,
  type SortedData,
  sortedContainer,
  sortedFactory,
  valueFor,
  withAll,
  without,
  withRoot,
} from './sorted-data.js';
import { TreeIterator, walkTree } from './tree-walk.js';

/** An immutable map that keeps its keys in order. Reads, writes and slices are O(log n). */
export interface SortedMap<K, V> extends PersistentSortedMap<K, V> {}

class PersistentSortedMap<K, V> extends KeyedCollection<K, V, SortedMap<K, V>> {
  /** Types only: see `Holds`. */
  declare readonly '~entries': () => ['map', K, V];
  /** @internal */
  declare readonly data: SortedData;

  /** @internal */
  get [CONTAINER](): Container {
    return container;
  }

  get [Symbol.toStringTag](): string {
    return 'SortedMap';
  }

  /** @internal */
  with(data: SortedData): this {
    return data === this.data ? this : (new PersistentSortedMap(data) as this);
  }

  get size(): number {
    return this.data.root.size;
  }

  /** @internal */
  walk(visit: (value: V, key: K) => unknown): number {
    return walkTree(this.data.root, visit as Visitor, this);
  }

  /** The value at `key`, or `notSet`. */
  get(key: K): V | undefined;
  get<NotSet>(key: K, notSet: NotSet): V | NotSet;
  get(key: K, notSet?: unknown): unknown {
    return valueFor(this.data, key, notSet);
  }

  /** Whether there is an entry at `key`. */
  has(key: K): boolean {
    return hasKey(this.data, key);
  }

  /** The value at the least key, or `notSet` if there is none. */
  first(): V | undefined;
  first<NotSet>(notSet: NotSet): V | NotSet;
  first(notSet?: unknown): unknown {
    return valueAt(this.data, 0, notSet);
  }

  /** The value at the greatest key, or `notSet` if there is none. */
  last(): V | undefined;
  last<NotSet>(notSet: NotSet): V | NotSet;
  last(notSet?: unknown): unknown {
    return valueAt(this.data, -1, notSet);
  }

  /** The entry at `index` in the sorted order. A negative index counts from the end. */
  at(index: number): [K, V] | undefined {
    return entryAt(this.data, index) as [K, V] | undefined;
  }

  /** The index of `key` in the sorted order, or -1. */
  indexOf(key: K): number {
    return indexOfKey(this.data, key);
  }

  /** The entry at `key`, or else the last one before it. */
  floor(key: K): [K, V] | undefined {
    return floorEntry(this.data, key) as [K, V] | undefined;
  }

  /** The entry at `key`, or else the first one after it. */
  ceiling(key: K): [K, V] | undefined {
    return ceilingEntry(this.data, key) as [K, V] | undefined;
  }

  /** The entries with keys from `from` up to, but not including, `to`. Either may be left out. */
  range(from?: K, to?: K): SortedMap<K, V> {
    return this.with(sliceByKey(this.data, from, to));
  }

  /** The entries from index `start` up to, but not including, `end`. */
  override slice(start?: number, end?: number): SortedMap<K, V> {
    return this.with(sliceByIndex(this.data, start, end));
  }

  /** A copy without the entry at `key`. */
  delete(key: K): this {
    return this.commit(this.with(without(this.data, key)));
  }

  /**
   * A copy with `value` at `key`. If the comparator ties `key` with a stored key, the stored key
   * stays.
   */
  set(key: K, value: V): this {
    const { data } = this;
    return this.with(withRoot(data, withKey(data.root, key, value, orderOf(data), false)));
  }

  /** A copy without the entries at `keys`. */
  deleteAll(keys: Iterable<K>): this {
    return this.commit(this.with(itemsFrom(keys).reduce(without, this.data)));
  }

  /** A SortedMap with the same keys, and the values that `mapper` returns. O(n). */
  map<W>(mapper: Callback<K, V, this, W>, context?: unknown): SortedMap<K, W> {
    return this.mapped(mapper, context);
  }

  /**
   * A SortedMap with the keys that `mapper` returns, and the same comparator. It throws a
   * `PathError` if two keys collide. O(n log n).
   */
  mapKeys<L>(mapper: (key: K, value: V, map: this) => L, context?: unknown): SortedMap<L, V> {
    return this.mapEntries(keyMapper(mapper, context));
  }

  /**
   * Like `mapKeys`, but `mapper` returns a `[key, value]` pair, or `undefined` to drop the entry.
   */
  mapEntries<L, W>(
    mapper: (entry: [K, V], index: number, map: this) => readonly [L, W] | undefined,
    context?: unknown,
  ): SortedMap<L, W> {
    const entries = mappedEntries(this, mapper, context);
    return this.with(
      entries ? withDistinct(this.data, ...entries) : this.data,
    ) as unknown as SortedMap<L, W>;
  }

  /** The entries that pass `test`. O(n). */
  filter<W extends V>(
    test: (value: V, key: K, map: this) => value is W,
    context?: unknown,
  ): SortedMap<K, W>;
  filter(test: Callback<K, V, this>, context?: unknown): this;
  filter(test: Callback<K, V, this>, context?: unknown): unknown {
    return this.filtered(test, context);
  }

  withMutations(edit: (mutable: this) => unknown): this {
    return editMap(this, edit);
  }

  /** The keys, in order. */
  keys(): IterableIterator<K> {
    return new TreeIterator(this.data.root, 'keys');
  }

  /** The values, in the order of their keys. */
  values(): IterableIterator<V> {
    return new TreeIterator(this.data.root, 'values');
  }

  /** The `[key, value]` pairs, in order. */
  entries(): IterableIterator<[K, V]> {
    return new TreeIterator(this.data.root, 'entries');
  }

  /** The entries, from the last to the first. */
  descending(): IterableIterator<[K, V]> {
    return new TreeIterator(this.data.root, 'entries', -1);
  }
}

/** Just these entries, in the order of `data`. It throws if two keys collide, since one would be lost. */
function withDistinct(data: SortedData, keys: unknown[], values: unknown[]): SortedData {
  const result = withAll(emptyData(data.comparator), keys, values, false);
  if (result.root.size === keys.length) return result;
  const seen = new Set<number>();
  const repeated = keys.find((key) => {
    const index = indexOfKey(result, key);
    if (seen.has(index)) return true;
    seen.add(index);
    return false;
  });
  throw keyClash([repeated]);
}

const container = /* @__PURE__ */ sortedContainer('map', 'SortedMap');

const editMap = /* @__PURE__ */ mutationRunner<SortedData>(
  PersistentSortedMap,
  'set',
  (data, keys, values) => withAll(data, keys, values, false),
);

export interface SortedMapFactory {
  <K, V>(entries?: Iterable<readonly [K, V]> | null, comparator?: Comparator<K>): SortedMap<K, V>;
  <V>(object: { readonly [key: string]: V }, comparator?: Comparator<string>): SortedMap<string, V>;
  /** Whether `value` is a SortedMap of varve's. */
  isSortedMap(value: unknown): value is SortedMap<unknown, unknown>;
  [Symbol.hasInstance](value: unknown): value is SortedMap<unknown, unknown>;
}

function makeSortedMap(input?: unknown, comparator?: unknown): unknown {
  const empty = emptyData(comparator);
  const isSorted =
    input instanceof PersistentSortedMap && input.data.comparator === empty.comparator;
  if (isSorted) return input.with(input.data);
  return new PersistentSortedMap(withAll(empty, ...entriesFrom(input), false));
}

/**
 * Makes a SortedMap from `[key, value]` pairs or an object, in the order of `compare` or of
 * `comparator`. Keys that `comparator` ties are one key. O(n log n), and O(n) if they are in order.
 */
export const SortedMap: SortedMapFactory = /* @__PURE__ */ sortedFactory(
  'SortedMap',
  makeSortedMap,
);
