import {
  type Callback,
  CONTAINER,
  type Comparator,
  type Container,
  itemsFrom,
  itemsOrItem,
  mutationRunner,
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
import { walkUnshared } from './tree-walk.js';

/** An immutable set that keeps its members in order. Reads, writes and slices are O(log n). */
export interface SortedSet<T> extends PersistentSortedSet<T> {}

class PersistentSortedSet<T> extends SortedCollection<T, T, T, SortedSet<T>> {
  /** Types only: see `Holds`. */
  declare readonly '~entries': () => ['set', T, T];

  /** @internal */
  get [CONTAINER](): Container {
    return container;
  }

  /** @internal */
  get yields(): 'values' {
    return 'values';
  }

  get [Symbol.toStringTag](): string {
    return 'SortedSet';
  }

  /** @internal */
  with(data: SortedData): this {
    return data === this.data ? this : (new PersistentSortedSet(data) as this);
  }

  override includes(value: T): boolean {
    return this.has(value);
  }

  /** With `value`, unless it is there, or a member that ties with it. */
  add(value: T): this {
    const { data } = this;
    return this.with(withRoot(data, withKey(data.root, value, value, orderOf(data), true)));
  }

  /** With the members of `others` too. Between two versions of one set, it costs only what changed. */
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

  /** Lets `edit` change a draft in place, and returns the outcome. The draft then throws. */
  withMutations(edit: (draft: this) => unknown): this {
    return editSet(this as PersistentSortedSet<unknown>, edit) as this;
  }

  /** The same as `toArray`, for `JSON.stringify`. */
  toJSON(): T[] {
    return this.toArray();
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

const editSet = /* @__PURE__ */ mutationRunner<SortedData>(PersistentSortedSet, {
  method: 'add',
  apply: (data, members) => withAll(data, members, members, true),
});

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
