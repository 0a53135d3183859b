import { inRange } from '../base/classify.js';
import { formatStep } from '../base/describe.js';
import { indexesUpTo, sameItems } from '../containers/entries.js';
import { firstItems, itemsOrItem } from '../containers/inputs.js';
import type { Holds, Visitor } from '../containers/protocol.js';
import { equals } from '../equality/equals.js';
import {
  concat,
  itemAt,
  lengthOf,
  popItem,
  pushItem,
  pushItems,
  type Sequence,
  sequenceOf,
  setItem,
  shiftItem,
  slice,
  splice,
  unshiftItem,
} from '../nodes/sequence.js';
import { itemsOf, mapItems, SequenceIterator, walkItems } from '../nodes/sequence-walk.js';
import { indexIn } from '../path/child.js';
import { boundary, spliceRange, toNumber } from './boundary.js';
import { bound, type Callback, type Comparator } from './collection.js';
import { type Flattened, flattened, type Opened } from './flatten.js';
import type { List } from './list.js';
import { NestedCollection } from './nested-collection.js';
import { sortedBy } from './reorder.js';
import { update } from './update.js';

/** The type of the items that `concat` adds for an argument of type `T`. */
type Spread<T> = T extends string ? T : T extends Iterable<infer Item> ? Item : T;

/** The methods of List. `family.ts` has the class that completes them. */
export abstract class ListMethods<T> extends NestedCollection<number, T, List<T>> {
  /** Types only: see `Holds`. */
  declare readonly '~entries': () => ['list', number, T];
  /** @internal */
  declare readonly data: Sequence;

  get [Symbol.toStringTag](): string {
    return 'PersistentList';
  }

  get size(): number {
    return lengthOf(this.data);
  }

  /** @internal */
  walk(visit: (value: T, key: number) => unknown): number {
    return walkItems(this.data, visit as Visitor, this);
  }

  /** The item at `index`, or `notSet`. */
  get(index: number): T | undefined;
  get<NotSet>(index: number, notSet: NotSet): T | NotSet;
  get<NotSet>(index: number, notSet?: NotSet): T | NotSet | undefined {
    const { data } = this;
    const size = lengthOf(data);
    if (inRange(index, size)) return itemAt(data, index) as T;
    const place = indexIn(size, index);
    return (place >= 0 && place < size ? itemAt(data, place) : notSet) as T | NotSet;
  }

  /** Whether `index` is within range. */
  has(index: number): boolean {
    return inRange(indexIn(this.size, index), this.size);
  }

  /** The first item, or `notSet` if the list is empty. */
  first(): T | undefined;
  first<NotSet>(notSet: NotSet): T | NotSet;
  first<NotSet>(notSet?: NotSet): T | NotSet | undefined {
    return this.get(0, notSet);
  }

  /** The last item, or `notSet` if the list is empty. */
  last(): T | undefined;
  last<NotSet>(notSet: NotSet): T | NotSet;
  last<NotSet>(notSet?: NotSet): T | NotSet | undefined {
    return this.get(-1, notSet);
  }

  /** A copy with `value` at `index`. The index `size` appends; any beyond it is a `RangeError`. */
  set(index: number, value: T): this {
    const { size } = this;
    const place = inRange(index, size) ? index : checkedIndex(index, size, size);
    return this.commit(this.with(setItem(this.data, place, value)));
  }

  /** A copy with `updater(item)` at `index`. If there is no item, `updater` gets `notSet`. */
  update(index: number, notSet: T, updater: (value: T) => T): this;
  update(index: number, updater: (value: T | undefined) => T | undefined): this;
  /** Returns `updater(this)`, so that any function can be used in a chain of calls. */
  update<Result>(updater: (list: this) => Result): Result;
  update(...args: unknown[]): unknown {
    return update(this, args);
  }

  /** A copy without the item at `index`. Later items shift to close the gap. */
  delete(index: number): this {
    return this.has(index) ? this.splice(index, 1) : this;
  }

  /** A copy with `value` before the item at `index`, or at the end if there is none. */
  insert(index: number, value: T): this {
    return this.splice(index, 0, value);
  }

  /**
   * A copy with the item at `from` moved, so that it ends up at `to`. An index out of range is a
   * `RangeError`.
   */
  move(from: number, to: number): this {
    const { size } = this;
    const source = checkedIndex(from, size, size - 1);
    const target = checkedIndex(to, size, size - 1);
    const item = this.get(source) as T;
    return source === target ? this : this.delete(source).insert(target, item);
  }

  /** A copy with `values` at the end. */
  push(...values: T[]): this {
    const { data } = this;
    return this.with(values.length === 1 ? pushItem(data, values[0]) : pushItems(data, values));
  }

  /** A copy without the last item. */
  pop(): this {
    return this.commit(this.with(popItem(this.data)));
  }

  /** A copy with `values` at the start. */
  unshift(...values: T[]): this {
    if (values.length !== 1) return this.splice(0, 0, ...values);
    return this.commit(this.with(unshiftItem(this.data, values[0])));
  }

  /** A copy without the first item. */
  shift(): this {
    return this.commit(this.with(shiftItem(this.data)));
  }

  /**
   * A copy with `count` items from `index` on replaced by `values`. Without `count`, it replaces
   * all the items from `index` on.
   */
  splice(index: number, count?: number, ...values: T[]): this;
  splice(...args: [number, number?, ...T[]]): this {
    const [from, to] = spliceRange(this.size, args);
    const values = args.slice(2);
    const same = values.length === to - from && sameItems(values, this.slice(from, to).toArray());
    return same ? this : this.commit(this.with(splice(this.data, from, to, values)));
  }

  /** A copy with the items of each iterable at the end. A string or a non-iterable is one item. */
  concat<Parts extends unknown[]>(...parts: Parts): List<T | Spread<Parts[number]>> {
    const data = parts.map(toSequence).reduce(concat, this.data);
    return this.commit(this.with(data)) as ListMethods<T | Spread<Parts[number]>>;
  }

  /** The items from `start` up to, but not including, `end`. */
  override slice(start?: number, end?: number): this {
    const { size } = this;
    return this.with(slice(this.data, boundary(size, start, 0), boundary(size, end, size)));
  }

  /** Sorted by value. Ties keep their order. The default order is that of `compare`. O(n log n). */
  sort(comparator?: Comparator<T>): this {
    return this.sortBy((value) => value, comparator);
  }

  /** Sorted by what `mapper` returns for each item. Ties keep their order. O(n log n). */
  sortBy<C>(mapper: Callback<number, T, this, C>, comparator?: Comparator<C>): this {
    return sortedBy(this, mapper, comparator);
  }

  /** The items in reverse order. O(n). */
  reverse(): this {
    const items = this.toArray();
    const reversed = [...items].reverse();
    return this.with(sameItems(items, reversed) ? this.data : sequenceOf(reversed));
  }

  /** The index of the first item that equals `value`, or -1. O(n). */
  indexOf(value: T): number {
    return this.findIndex((item) => equals(item, value));
  }

  /** The index of the first item that passes `test`, or -1. O(n). */
  findIndex(test: Callback<number, T, this>, context?: unknown): number {
    return this.findKey(test, context) ?? -1;
  }

  /** The index of the last item that equals `value`, or -1. O(n). */
  lastIndexOf(value: T): number {
    return this.findLastIndex((item) => equals(item, value));
  }

  /** The index of the last item that passes `test`, or -1. O(n). */
  findLastIndex(test: Callback<number, T, this>, context?: unknown): number {
    return this.lastEntry(bound(test, context))?.[0] ?? -1;
  }

  /** @internal */
  override lastEntry(test: Callback<number, T, this>): [number, T] | undefined {
    const { data } = this;
    for (let index = lengthOf(data); index--; ) {
      const item = itemAt(data, index) as T;
      if (test(item, index, this)) return [index, item];
    }
    return undefined;
  }

  /** The results of `mapper`. O(n). */
  map<U>(mapper: Callback<number, T, this, U>, context?: unknown): List<U> {
    const data = mapItems(this.data, bound(mapper, context) as Visitor, this);
    return this.with(data) as unknown as ListMethods<U>;
  }

  /** The items of all the iterables that `mapper` gives. O(n). */
  flatMap<U>(mapper: Callback<number, T, this, Iterable<U>>, context?: unknown): List<U> {
    const call = bound(mapper, context);
    const items = this.toArray();
    const results = items.flatMap((item, index) => itemsOrItem(call(item, index, this)));
    const data = sameItems(items, results) ? this.data : sequenceOf(results);
    return this.with(data) as unknown as ListMethods<U>;
  }

  /** The items that pass `test`. O(n). */
  filter<U extends T>(
    test: (value: T, index: number, list: this) => value is U,
    context?: unknown,
  ): List<U>;
  filter(test: Callback<number, T, this>, context?: unknown): this;
  filter(test: Callback<number, T, this>, context?: unknown): this {
    return this.filtered(test, context);
  }

  /**
   * A copy with each nested Map, Set or List replaced by its values, `depth` levels down. `true` is one
   * level; the default, 0 and `false` are all. Arrays stay, as in Immutable.js. O(n).
   */
  flatten<U>(this: Holds<'list', number, U>, depth?: 0 | false): List<Flattened<U>>;
  flatten<U>(this: Holds<'list', number, U>, depth: 1 | true): List<Opened<U>>;
  flatten(depth?: number | boolean): List<unknown>;
  flatten(depth?: number | boolean): unknown {
    const items = flattened(this, toNumber(depth) || Infinity);
    return this.with(sameItems(items, this.toArray()) ? this.data : sequenceOf(items));
  }

  /** A List of tuples of the items at each index. It is as long as the shortest input. O(n). */
  zip<Others extends unknown[]>(
    ...others: { [I in keyof Others]: Iterable<Others[I]> }
  ): List<[T, ...Others]>;
  zip(...others: unknown[]): unknown {
    const columns = [this.toArray(), ...others.map((other) => firstItems(other, this.size))];
    const length = Math.min(...columns.map((column) => column.length));
    const tuples = indexesUpTo(length).map((at) => columns.map((column) => column[at]));
    return this.with(sequenceOf(tuples));
  }

  /** The indexes, in order. */
  keys(): IterableIterator<number> {
    return new SequenceIterator(this.data, 'keys');
  }

  /** The items, in order. */
  values(): IterableIterator<T> {
    return new SequenceIterator(this.data, 'values');
  }

  /** The `[index, item]` pairs, in order. */
  entries(): IterableIterator<[number, T]> {
    return new SequenceIterator(this.data, 'entries');
  }

  [Symbol.iterator](): IterableIterator<T, void> {
    return this.values();
  }

  /** The items. O(n). */
  toArray(): T[] {
    return itemsOf(this.data) as T[];
  }

  /** The same as `toArray`, for `JSON.stringify`. */
  toJSON(): T[] {
    return this.toArray();
  }
}

function checkedIndex(index: number, size: number, last: number): number {
  const place = indexIn(size, index);
  if (place >= 0 && place <= last) return place;
  throw new RangeError(
    `Expected an index from ${-size} to ${last}, got ${formatStep(index, true)}`,
  );
}

function toSequence(part: unknown): Sequence {
  return part instanceof ListMethods ? part.data : sequenceOf(itemsOrItem(part));
}
