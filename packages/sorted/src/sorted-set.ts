import {
  type Callback,
  CONTAINER,
  type Comparator,
  type Container,
  itemsFrom,
  itemsOrItem,
  mutationRunner,
  SetCollection,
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
import { TreeIterator, walkTree, walkUnshared } from './tree-walk.js';

/** An immutable set that keeps its members in order. Reads, writes and slices are O(log n). */
export interface SortedSet<T> extends PersistentSortedSet<T> {}

class PersistentSortedSet<T> extends SetCollection<T, SortedSet<T>> {
  /** Types only: see `Holds`. */
  declare readonly '~entries': () => ['set', T, T];
  /** @internal */
  declare readonly data: SortedData;

  /** @internal */
  get [CONTAINER](): Container {
    return container;
  }

  get [Symbol.toStringTag](): string {
    return 'SortedSet';
  }

  /** @internal */
  with(data: SortedData): this {
    return data === this.data ? this : (new PersistentSortedSet(data) as this);
  }

  get size(): number {
    return this.data.root.size;
  }

  /** @internal */
  walk(visit: (value: T, key: T) => unknown): number {
    return walkTree(this.data.root, visit as Visitor, this);
  }

  /** The member that matches `value`, or `notSet`. */
  get(value: T): T | undefined;
  get<NotSet>(value: T, notSet: NotSet): T | NotSet;
  get(value: T, notSet?: unknown): unknown {
    return valueFor(this.data, value, notSet);
  }

  /** Whether a member matches `value`. */
  has(value: T): boolean {
    return hasKey(this.data, value);
  }

  /** The least member, or `notSet` if there is none. */
  first(): T | undefined;
  first<NotSet>(notSet: NotSet): T | NotSet;
  first(notSet?: unknown): unknown {
    return valueAt(this.data, 0, notSet);
  }

  /** The greatest member, or `notSet` if there is none. */
  last(): T | undefined;
  last<NotSet>(notSet: NotSet): T | NotSet;
  last(notSet?: unknown): unknown {
    return valueAt(this.data, -1, notSet);
  }

  /** The member at `index` in the sorted order. A negative index counts from the end. */
  at(index: number): T | undefined {
    return entryAt(this.data, index)?.[0] as T | undefined;
  }

  /** The index of `value` in the sorted order, or -1. */
  indexOf(value: T): number {
    return indexOfKey(this.data, value);
  }

  /** The member that matches `value`, or else the last one before it. */
  floor(value: T): T | undefined {
    return floorEntry(this.data, value)?.[0] as T | undefined;
  }

  /** The member that matches `value`, or else the first one after it. */
  ceiling(value: T): T | undefined {
    return ceilingEntry(this.data, value)?.[0] as T | undefined;
  }

  /** The members from `from` up to, but not including, `to`. Either may be left out. */
  range(from?: T, to?: T): SortedSet<T> {
    return this.with(sliceByKey(this.data, from, to));
  }

  /** The members from index `start` up to, but not including, `end`. */
  override slice(start?: number, end?: number): SortedSet<T> {
    return this.with(sliceByIndex(this.data, start, end));
  }

  /** A copy without the member that matches `value`. */
  delete(value: T): this {
    return this.commit(this.with(without(this.data, value)));
  }

  /** A copy with `value`, unless the comparator ties it with a member. */
  add(value: T): this {
    const { data } = this;
    return this.with(withRoot(data, withKey(data.root, value, value, orderOf(data), true)));
  }

  /**
   * A copy with the members of `others` too. Between two versions of one set, it costs only what
   * changed.
   */
  union(...others: Iterable<T>[]): this {
    const data = others.reduce((data, other) => {
      const members =
        other instanceof PersistentSortedSet ? unshared(other.data, data) : itemsOrItem(other);
      return withAll(data, members, members, true);
    }, this.data);
    return this.commit(this.with(data));
  }

  /** The members that are in all the others too. */
  intersect(...others: Iterable<T>[]): this {
    const data = others.reduce(
      (data, other) => missingFrom(other, data).reduce(without, data),
      this.data,
    );
    return this.commit(this.with(data));
  }

  /** The members that are in none of the others. */
  subtract(...others: Iterable<T>[]): this {
    return this.commit(this.with(others.flatMap(itemsFrom).reduce(without, this.data)));
  }

  /** Whether `other` holds every member. */
  isSubset(other: Iterable<T>): boolean {
    return missingFrom(other, this.data).length === 0;
  }

  /** Whether this set holds everything in `other`. */
  isSuperset(other: Iterable<T>): boolean {
    const members =
      other instanceof PersistentSortedSet ? unshared(other.data, this.data) : itemsFrom(other);
    return members.every((member) => this.has(member as T));
  }

  /** The distinct results of `mapper`, by the same comparator. O(n log n). */
  map<U>(mapper: Callback<T, T, this, U>, context?: unknown): SortedSet<U> {
    return this.mapped(mapper, context);
  }

  /** The members that pass `test`. O(n). */
  filter<U extends T>(
    test: (value: T, key: T, set: this) => value is U,
    context?: unknown,
  ): SortedSet<U>;
  filter(test: Callback<T, T, this>, context?: unknown): this;
  filter(test: Callback<T, T, this>, context?: unknown): unknown {
    return this.filtered(test, context);
  }

  withMutations(edit: (mutable: this) => unknown): this {
    return editSet(this, edit);
  }

  /** The members, in order. */
  values(): IterableIterator<T> {
    return new TreeIterator(this.data.root, 'values');
  }

  /** A `[member, member]` pair for each member, in order. */
  entries(): IterableIterator<[T, T]> {
    return new TreeIterator(this.data.root, 'entries');
  }

  /** The members, from the last to the first. */
  descending(): IterableIterator<T> {
    return new TreeIterator(this.data.root, 'values', -1);
  }

  /** The members. O(n). */
  toArray(): T[] {
    return [...this];
  }
}

/** At least the members of `data` that `relative` lacks. */
function unshared(data: SortedData, relative: SortedData): unknown[] {
  const members: unknown[] = [];
  walkUnshared(data.root, relative.root, (member) => members.push(member));
  return members;
}

/** The members of `data` that `other` lacks, by the order of `data`. */
function missingFrom(other: unknown, data: SortedData): unknown[] {
  const set = makeSortedSet(other, data.comparator);
  return unshared(data, set.data).filter((member) => !set.has(member));
}

const container = /* @__PURE__ */ sortedContainer('set', 'SortedSet');

const editSet = /* @__PURE__ */ mutationRunner<SortedData>(
  PersistentSortedSet,
  'add',
  (data, members) => withAll(data, members, members, true),
);

export interface SortedSetFactory {
  <T = unknown>(members?: Iterable<T> | null, comparator?: Comparator<T>): SortedSet<T>;
  /** Whether `value` is a SortedSet of varve's. */
  isSortedSet(value: unknown): value is SortedSet<unknown>;
  [Symbol.hasInstance](value: unknown): value is SortedSet<unknown>;
}

function makeSortedSet(input?: unknown, comparator?: unknown): SortedSet<unknown> {
  const empty = emptyData(comparator);
  const isSorted =
    input instanceof PersistentSortedSet && input.data.comparator === empty.comparator;
  if (isSorted) return input.with(input.data);
  const members = itemsFrom(input);
  return new PersistentSortedSet(withAll(empty, members, members, true));
}

/**
 * Makes a SortedSet, in the order of `compare` or of `comparator`. Members that `comparator` ties are
 * one member. O(n log n), and O(n) if they are in order.
 */
export const SortedSet: SortedSetFactory = /* @__PURE__ */ sortedFactory(
  'SortedSet',
  makeSortedSet,
);
