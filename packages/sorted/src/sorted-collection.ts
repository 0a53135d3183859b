import {
  boundary,
  indexIn,
  inRange,
  isMissing,
  MISSING,
  SliceableCollection,
  type Visitor,
} from '#core';
import { isSameKey, lookUp, rankOf, signOf } from './search.js';
import { orderOf, type SortedData, without, withRoot } from './sorted-data.js';
import { cut, leafAt, NO_ENTRIES, rooted } from './tree.js';
import { TreeIterator, walkTree } from './tree-walk.js';

/** What SortedMap and SortedSet both have. An `Item` is an entry or a member. All is O(log n). */
export abstract class SortedCollection<K, V, Item, Part> extends SliceableCollection<K, V, Part> {
  /** @internal */
  declare readonly data: SortedData;

  /** @internal */
  abstract get yields(): 'entries' | 'values';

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
    return lookUp(this.data.root, key, orderOf(this.data), notSet);
  }

  /** Whether `key` is there. */
  has(key: K): boolean {
    return !isMissing(this.get(key, MISSING));
  }

  /** Without `key`. */
  delete(key: K): this {
    return this.commit(this.with(without(this.data, key)));
  }

  /** The value at the least key, or `notSet` if there is none. */
  first(): V | undefined;
  first<NotSet>(notSet: NotSet): V | NotSet;
  first(notSet?: unknown): unknown {
    return this.size ? entryAt(this.data, 0)[1] : notSet;
  }

  /** The value at the greatest key, or `notSet` if there is none. */
  last(): V | undefined;
  last<NotSet>(notSet: NotSet): V | NotSet;
  last(notSet?: unknown): unknown {
    return this.size ? entryAt(this.data, this.size - 1)[1] : notSet;
  }

  /** The entry or member at a rank. A negative one counts from the end. */
  at(index: number): Item | undefined {
    const rank = indexIn(this.size, index);
    if (!inRange(rank, this.size)) return undefined;
    const entry = entryAt(this.data, rank);
    return (this.yields === 'entries' ? entry : entry[0]) as Item;
  }

  /** The rank of `key`, or -1. */
  indexOf(key: K): number {
    const { data } = this;
    const rank = rankIn(data, key);
    return rank < this.size && isSameKey(entryAt(data, rank)[0], key, orderOf(data)) ? rank : -1;
  }

  /** The entry or member at `key`, or else the last one before it. */
  floor(key: K): Item | undefined {
    const { data } = this;
    const rank = rankIn(data, key);
    const ties = rank < this.size && !signOf(orderOf(data)(entryAt(data, rank)[0], key));
    return ties ? this.at(rank) : rank ? this.at(rank - 1) : undefined;
  }

  /** The entry or member at `key`, or else the first one after it. */
  ceiling(key: K): Item | undefined {
    return this.at(rankIn(this.data, key));
  }

  /** The keys from `from` up to, but not including, `to`. Either may be left out. */
  range(from?: K, to?: K): Part {
    const rank = (key: unknown): number | undefined =>
      key === undefined ? key : rankIn(this.data, key);
    return this.slice(rank(from), rank(to));
  }

  /** The keys from rank `start` up to, but not including, `end`. */
  override slice(start?: number, end?: number): Part {
    const { data, size } = this;
    const from = boundary(size, start, 0);
    const to = boundary(size, end, size);
    const root = from < to ? rooted(cut(data.root, from, to)) : NO_ENTRIES;
    return this.with(size ? withRoot(data, root) : data) as unknown as Part;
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

  /** The entries or members, from the last. */
  descending(): IterableIterator<Item> {
    return new TreeIterator(this.data.root, this.yields, -1);
  }

  // `void` keeps this from passing for a native collection in Immer's types.
  [Symbol.iterator](): IterableIterator<Item, void> {
    return new TreeIterator(this.data.root, this.yields);
  }

  /** The entries or members. O(n). */
  toArray(): Item[] {
    return [...this];
  }
}

function rankIn(data: SortedData, key: unknown): number {
  return rankOf(data.root, key, orderOf(data));
}

function entryAt({ root }: SortedData, rank: number): [unknown, unknown] {
  const [{ keys, items }, offset] = leafAt(root, rank);
  return [keys[offset], items[offset]];
}
