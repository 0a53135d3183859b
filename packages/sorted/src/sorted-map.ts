import {
  bound,
  type Callback,
  CONTAINER,
  type Comparator,
  type Container,
  checkResolver,
  type DeepSource,
  entriesFrom,
  itemsFrom,
  keyClash,
  mergeAll,
  mergeAllDeep,
  mutationRunner,
  NestedCollection,
  type Resolver,
  type Source,
  sameItems,
  toProperties,
  update,
} from '#core';
import { withKey } from './search.js';
import { SortedCollection } from './sorted-collection.js';
import {
  emptyData,
  orderOf,
  type SortedData,
  sortedContainer,
  sortedFactory,
  withAll,
  without,
  withRoot,
} from './sorted-data.js';

const PATH_METHODS = [
  'getIn',
  'hasIn',
  'dig',
  'setIn',
  'updateIn',
  'deleteIn',
  'mergeIn',
  'mergeDeepIn',
] as const;

type PathMethods = Pick<NestedCollection<never, never, never>, (typeof PATH_METHODS)[number]>;

/** An immutable map that keeps its keys in order. Reads, writes and slices are O(log n). */
export interface SortedMap<K, V> extends PersistentSortedMap<K, V>, PathMethods {}

class PersistentSortedMap<K, V> extends SortedCollection<K, V, [K, V], SortedMap<K, V>> {
  /** Types only: see `Holds`. */
  declare readonly '~entries': () => ['map', K, V];

  /** @internal */
  get [CONTAINER](): Container {
    return container;
  }

  /** @internal */
  get yields(): 'entries' {
    return 'entries';
  }

  get [Symbol.toStringTag](): string {
    return 'SortedMap';
  }

  /** @internal */
  with(data: SortedData): this {
    return data === this.data ? this : (new PersistentSortedMap(data) as this);
  }

  /** With `value` at `key`. A key that is there already stays, also if it only ties with this one. */
  set(key: K, value: V): this {
    const { data } = this;
    return this.with(withRoot(data, withKey(data.root, key, value, orderOf(data), false)));
  }

  /** With what `updater` makes of the value at `key`, or of `notSet` where there is none. */
  update(key: K, notSet: V, updater: (value: V) => V): this;
  update(key: K, updater: (value: V | undefined) => V | undefined): this;
  /** What `updater` makes of this whole map, for use in a chain. */
  update<Result>(updater: (map: this) => Result): Result;
  update(...args: unknown[]): unknown {
    return update(this, args);
  }

  /** Without the entries at `keys`. */
  deleteAll(keys: Iterable<K>): this {
    return this.commit(this.with(itemsFrom(keys).reduce(without, this.data)));
  }

  /** With the entries of `sources`, like spread. */
  merge<Self>(this: Self, ...sources: Source<Self>[]): Self;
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
  mergeDeep(...sources: unknown[]): unknown {
    return this.commit(mergeAllDeep(this, sources));
  }

  /** Like `mergeDeep`, but `resolve(old, new, key)` decides where the two cannot be merged. */
  mergeDeepWith<Self>(this: Self, resolve: Resolver, ...sources: DeepSource<Self>[]): Self;
  mergeDeepWith(resolve: unknown, ...sources: unknown[]): unknown {
    return this.commit(mergeAllDeep(this, sources, checkResolver(resolve)));
  }

  /** The same keys, with new values. O(n). */
  map<W>(mapper: Callback<K, V, this, W>, context?: unknown): SortedMap<K, W> {
    return this.mapped(mapper, context);
  }

  /** The same values under new keys, by the same comparator. Two that collide are a `PathError`. */
  mapKeys<L>(mapper: (key: K, value: V, map: this) => L, context?: unknown): SortedMap<L, V> {
    const call = bound(mapper, context);
    return this.mapEntries(([key, value]) => [call(key, value, this), value]);
  }

  /** New entries, as in `mapKeys`; `undefined` drops one. O(n log n). */
  mapEntries<L, W>(
    mapper: (entry: [K, V], index: number, map: this) => readonly [L, W] | undefined,
    context?: unknown,
  ): SortedMap<L, W> {
    const call = bound(mapper, context);
    const [keys, values] = entriesFrom(
      this.toArray()
        .map((entry, at) => call(entry, at, this))
        .filter(Boolean),
    );
    const [oldKeys, oldValues] = this.contents();
    const isSame = sameItems(keys, oldKeys) && sameItems(values, oldValues);
    const result = (isSame ? this.with(this.data) : this.rebuilt(keys, values)) as SortedMap<L, W>;
    if (result.size === keys.length) return result;
    const ranks = new Set<number>();
    throw keyClash([keys.find((key) => ranks.size === ranks.add(result.indexOf(key as L)).size)]);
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

  /** Lets `edit` change a draft in place, and returns the outcome. The draft then throws. */
  withMutations(edit: (draft: this) => unknown): this {
    return editMap(this as PersistentSortedMap<unknown, unknown>, edit) as this;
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

// They are a Map's own, but their class also has `sort` and `reverse`.
for (const name of PATH_METHODS) {
  const method = Object.getOwnPropertyDescriptor(NestedCollection.prototype, name);
  Object.defineProperty(PersistentSortedMap.prototype, name, method as PropertyDescriptor);
}

const container = /* @__PURE__ */ sortedContainer('map', 'SortedMap');

const editMap = /* @__PURE__ */ mutationRunner<SortedData>(PersistentSortedMap, {
  method: 'set',
  apply: (data, keys, values) => withAll(data, keys, values, false),
});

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
