import { itemsFrom, itemsOrItem } from '../containers/inputs.js';
import { CONTAINER, type Container, type Visitor } from '../containers/protocol.js';
import { addKeys, findSlot, type KeyIndex } from '../nodes/key-index.js';
import { addMember, indexOfMembers, removeMember } from '../nodes/members.js';
import { intersect, isSubset, subtract, unite } from '../nodes/set-algebra.js';
import { endValue, liveValues, SlotIterator, walkSlots, walkUnshared } from '../nodes/slot-walk.js';
import { readSlot } from '../nodes/slots.js';
import type { Callback } from './collection.js';
import { family } from './family.js';
import { ReorderableCollection } from './reorderable-collection.js';
import type { Set } from './set.js';
import { mutationRunner } from './with-mutations.js';

/**
 * An immutable set that keeps insertion order and compares members by value. Reads and writes are
 * O(log32 n), amortised: in effect constant. A write that changes nothing returns this set.
 * Between two versions of one set, the set operations cost only what changed.
 */
export class PersistentSet<T> extends ReorderableCollection<T, T, Set<T>> {
  /** Types only: see `Holds`. */
  declare readonly '~entries': () => ['set', T, T];
  /** @internal */
  declare readonly data: KeyIndex;

  /** @internal */
  get [CONTAINER](): Container {
    return setContainer;
  }

  get [Symbol.toStringTag](): string {
    return 'PersistentSet';
  }

  get size(): number {
    return this.data.size;
  }

  /** @internal */
  with(data: KeyIndex): this {
    return data === this.data ? this : (new PersistentSet(data) as this);
  }

  /** @internal */
  walk(visit: (value: T, key: T) => unknown): number {
    return walkSlots(this.data, this.data, visit as Visitor, this);
  }

  /** Whether a member equals `value`. */
  has(value: T): boolean {
    return findSlot(this.data, value) >= 0;
  }

  override includes(value: T): boolean {
    return this.has(value);
  }

  /** The member that equals `value`, or `notSet`. */
  get(value: T): T | undefined;
  get<NotSet>(value: T, notSet: NotSet): T | NotSet;
  get<NotSet>(value: T, notSet?: NotSet): T | NotSet | undefined {
    const slot = findSlot(this.data, value);
    return (slot < 0 ? notSet : readSlot(this.data, slot)) as T | NotSet;
  }

  /** The oldest member, or `notSet` if the set is empty. */
  first(): T | undefined;
  first<NotSet>(notSet: NotSet): T | NotSet;
  first<NotSet>(notSet?: NotSet): T | NotSet | undefined {
    return endValue(this.data, this.data, 1, notSet) as T | NotSet;
  }

  /** The newest member, or `notSet` if the set is empty. */
  last(): T | undefined;
  last<NotSet>(notSet: NotSet): T | NotSet;
  last<NotSet>(notSet?: NotSet): T | NotSet | undefined {
    return endValue(this.data, this.data, -1, notSet) as T | NotSet;
  }

  /** With `value` at the end, unless an equal member is there. */
  add(value: T): this {
    return this.with(addMember(this.data, value));
  }

  /** Without the member that equals `value`. */
  delete(value: T): this {
    return this.commit(this.with(removeMember(this.data, value)));
  }

  /** This set's members, then the others' new ones. O(size of the others). */
  union<U = T>(...others: Iterable<U>[]): Set<T | U> {
    const data = others.reduce(
      (index, other) =>
        other instanceof PersistentSet
          ? unite(index, other.data)
          : addKeys(index, itemsOrItem(other)),
      this.data,
    );
    return this.commit(this.with(data)) as PersistentSet<T | U>;
  }

  /** The members that are in all the others too. O(n). */
  intersect(...others: Iterable<T>[]): this {
    return this.commit(this.with(others.map(membersOf).reduce(intersect, this.data)));
  }

  /** The members that are in none of the others. O(n). */
  subtract(...others: Iterable<T>[]): this {
    return this.commit(this.with(others.map(membersOf).reduce(subtract, this.data)));
  }

  /** Whether `other` holds every member. O(n). */
  isSubset(other: Iterable<T>): boolean {
    return isSubset(this.data, membersOf(other));
  }

  /** Whether this set holds everything in `other`. O(size of `other`). */
  isSuperset(other: Iterable<T>): boolean {
    return isSubset(membersOf(other), this.data);
  }

  /** The distinct results of `mapper`. O(n). */
  map<U>(mapper: Callback<T, T, this, U>, context?: unknown): Set<U> {
    return this.mapped(mapper, context);
  }

  /** The members that pass `test`. O(n). */
  filter<U extends T>(test: (value: T, key: T, set: this) => value is U, context?: unknown): Set<U>;
  filter(test: Callback<T, T, this>, context?: unknown): this;
  filter(test: Callback<T, T, this>, context?: unknown): this {
    return this.filtered(test, context);
  }

  /**
   * Lets `edit` change a draft in place, and returns the outcome. A run of `add` calls is applied
   * in one batch. The draft throws once `edit` has ended.
   */
  withMutations(edit: (draft: this) => unknown): this {
    return editSet(this as PersistentSet<unknown>, edit) as this;
  }

  /** The members, in order. */
  keys(): IterableIterator<T> {
    return this.values();
  }

  /** The members, in order. */
  values(): IterableIterator<T> {
    return new SlotIterator(this.data);
  }

  /** A `[member, member]` pair for each, in order. */
  entries(): IterableIterator<[T, T]> {
    return new SlotIterator(this.data, this.data, true);
  }

  // `void` keeps this from passing for a ReadonlySet, which Immer's types would make a native Set.
  [Symbol.iterator](): IterableIterator<T, void> {
    return this.values();
  }

  /** The members. O(n). */
  toArray(): T[] {
    return liveValues(this.data) as T[];
  }

  /** The same as `toArray`, for `JSON.stringify`. */
  toJSON(): T[] {
    return this.toArray();
  }
}

function membersOf(items: unknown): KeyIndex {
  return items instanceof PersistentSet ? items.data : indexOfMembers(itemsFrom(items));
}

const setContainer: Container<PersistentSet<unknown>> = {
  kind: 'set',
  family,
  typeOf: () => 'PersistentSet',
  size: (set) => set.size,
  get: (set, member, notSet) => set.get(member, notSet),
  walk: ({ data }, visit, relative) =>
    relative instanceof PersistentSet
      ? walkUnshared(data, data, relative.data, relative.data, visit)
      : walkSlots(data, data, visit) >= 0,
  entries: ({ data }) => [liveValues(data), liveValues(data)],
  set: (set, member) => set.with(addMember(set.data, member)),
  setAll: (set, members) => set.with(addKeys(set.data, members)),
  remove: (set, member) => set.with(removeMember(set.data, member)),
  build: (_, __, members) => new PersistentSet(indexOfMembers(members)),
};

const editSet = /* @__PURE__ */ mutationRunner<KeyIndex>(PersistentSet, {
  method: 'add',
  apply: (index, members) => addKeys(index, members),
});
