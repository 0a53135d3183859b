import { itemsFrom, itemsOrItem } from '../containers/inputs.js';
import type { Visitor } from '../containers/protocol.js';
import { addKeys, findSlot, type KeyIndex } from '../nodes/key-index.js';
import { addMember, indexOfMembers, removeMember } from '../nodes/members.js';
import { intersect, isSubset, subtract, unite } from '../nodes/set-algebra.js';
import { endValue, liveValues, SlotIterator, walkSlots } from '../nodes/slot-walk.js';
import { readSlot } from '../nodes/slots.js';
import type { Callback, Comparator } from './collection.js';
import { reversed, sortedBy } from './reorder.js';
import type { Set } from './set.js';
import { SetCollection } from './set-collection.js';

/** The methods of Set. `family.ts` has the class that completes them. */
export abstract class SetMethods<T> extends SetCollection<T, Set<T>> {
  /** Types only: see `Holds`. */
  declare readonly '~entries': () => ['set', T, T];
  /** @internal */
  declare readonly data: KeyIndex;

  get [Symbol.toStringTag](): string {
    return 'PersistentSet';
  }

  get size(): number {
    return this.data.size;
  }

  /** @internal */
  walk(visit: (value: T, key: T) => unknown): number {
    return walkSlots(this.data, this.data, visit as Visitor, this);
  }

  /** Whether a member equals `value`. */
  has(value: T): boolean {
    return findSlot(this.data, value) >= 0;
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

  /** A copy with `value` at the end, unless an equal member is there. */
  add(value: T): this {
    return this.with(addMember(this.data, value));
  }

  /** A copy without the member that equals `value`. */
  delete(value: T): this {
    return this.commit(this.with(removeMember(this.data, value)));
  }

  /** This set's members, then the others' new ones. O(size of the others). */
  union<U = T>(...others: Iterable<U>[]): Set<T | U> {
    const data = others.reduce(
      (index, other) =>
        other instanceof SetMethods ? unite(index, other.data) : addKeys(index, itemsOrItem(other)),
      this.data,
    );
    return this.commit(this.with(data)) as SetMethods<T | U>;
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

  /** Sorted by value. Ties keep their order. The default order is that of `compare`. O(n log n). */
  sort(comparator?: Comparator<T>): this {
    return this.sortBy((value) => value, comparator);
  }

  /** Sorted by what `mapper` returns for each member. Ties keep their order. O(n log n). */
  sortBy<C>(mapper: Callback<T, T, this, C>, comparator?: Comparator<C>): this {
    return sortedBy(this, mapper, comparator);
  }

  /** The members in reverse order. O(n). */
  reverse(): this {
    return reversed(this);
  }

  /** The members, in order. */
  values(): IterableIterator<T> {
    return new SlotIterator(this.data);
  }

  /** A `[member, member]` pair for each, in order. */
  entries(): IterableIterator<[T, T]> {
    return new SlotIterator(this.data, this.data, true);
  }

  /** The members. O(n). */
  toArray(): T[] {
    return liveValues(this.data) as T[];
  }
}

function membersOf(items: unknown): KeyIndex {
  return items instanceof SetMethods ? items.data : indexOfMembers(itemsFrom(items));
}
