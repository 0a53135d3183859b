import { checkFunction } from '../base/describe.js';
import { type Entries, entriesOf, indexesUpTo, sameItems } from '../containers/entries.js';
import { CONTAINER, type Container, MISSING } from '../containers/protocol.js';
import { compare } from '../equality/compare.js';
import { equals } from '../equality/equals.js';
import { sortedOrder } from '../equality/sorted-order.js';
import { toNumber } from './boundary.js';
import { type ChaiOptions, shownByChai, shownByNode } from './inspect.js';
import { PersistentValue } from './persistent-value.js';

/** A callback that is given each value, its key, and the collection. */
export type Callback<K, V, Owner, Result = unknown> = (
  value: V,
  key: K,
  collection: Owner,
) => Result;

export type Comparator<T> = (a: T, b: T) => number;

/** Checks a callback before any work is done, and gives it the `this` that was asked for. */
export function bound<F>(callback: F, context?: unknown): F {
  checkFunction(callback);
  return context === undefined ? callback : ((callback as () => unknown).bind(context) as F);
}

/** What Map, Set and List all have. A List's keys are its indexes, and a Set's its members. */
export abstract class Collection<K, V> extends PersistentValue {
  /**
   * The immutable contents. An ordinary field, so that code which compares properties sees them.
   * @internal
   */
  declare readonly data: object;

  /** @internal */
  constructor(data: object) {
    super();
    this.data = data;
  }

  /** @internal */
  abstract get [CONTAINER](): Container;

  /** The number of entries. O(1). */
  abstract get size(): number;

  /**
   * A collection of this kind with `data`: this one, if nothing has changed.
   * @internal
   */
  abstract with(data: object): this;

  /**
   * Every write ends here, which lets a draft take the result in place.
   * @internal
   */
  commit(result: unknown): this {
    return result as this;
  }

  /**
   * Visits the entries until `visit` returns `false`. Gives the number of visits, negated if so.
   * @internal
   */
  abstract walk(visit: (value: V, key: K) => unknown): number;

  /** @internal */
  contents(): Entries {
    return entriesOf(this[CONTAINER], this);
  }

  /** @internal */
  rebuilt<Result = this>(keys: unknown[], values: unknown[]): Result {
    return this[CONTAINER].build(this, keys, values) as Result;
  }

  /** O(1). */
  isEmpty(): boolean {
    return this.size === 0;
  }

  /** An empty collection of this kind. O(1). */
  clear(): this {
    return this.size ? this.commit(this.rebuilt([], [])) : this;
  }

  /** Calls `visit` in order, until it returns `false`. Returns the number of calls. O(n). */
  forEach(visit: Callback<K, V, this>, context?: unknown): number {
    return Math.abs(this.walk(bound(visit, context) as (value: V, key: K) => unknown));
  }

  /** Folds the values in order. Without `initial`, it starts from the first. O(n). */
  reduce<R>(
    reducer: (sum: R, value: V, key: K, collection: this) => R,
    initial: R,
    context?: unknown,
  ): R;
  reduce(reducer: (sum: V, value: V, key: K, collection: this) => V): V | undefined;
  reduce<R>(
    reducer: (sum: R, value: V, key: K, collection: this) => R,
    ...rest: unknown[]
  ): unknown {
    const call = bound(reducer, rest[1]);
    let started = rest.length > 0;
    let sum = rest[0];
    this.walk((value, key) => {
      sum = started ? call(sum as R, value, key, this) : value;
      started = true;
    });
    return sum;
  }

  /** The first value that passes `test`, or `notSet`. O(n). */
  find<Found extends V>(
    test: (value: V, key: K, collection: this) => value is Found,
    context?: unknown,
  ): Found | undefined;
  find(test: Callback<K, V, this>, context?: unknown): V | undefined;
  find<NotSet>(test: Callback<K, V, this>, context: unknown, notSet: NotSet): V | NotSet;
  find<NotSet>(test: Callback<K, V, this>, context?: unknown, notSet?: NotSet): V | NotSet {
    const call = bound(test, context);
    let found: unknown = notSet;
    this.walk((value, key) => {
      if (!call(value, key, this)) return true;
      found = value;
      return false;
    });
    return found as V | NotSet;
  }

  /** Whether any value passes `test`. O(n). */
  some(test: Callback<K, V, this>, context?: unknown): boolean {
    return this.find(test, context, MISSING) !== MISSING;
  }

  /** Whether all values pass `test`. O(n). */
  every(test: Callback<K, V, this>, context?: unknown): boolean {
    const call = bound(test, context);
    return this.walk((value, key) => !!call(value, key, this)) >= 0;
  }

  /** How many values pass `test`, or the size without one. O(n). */
  count(test?: Callback<K, V, this>, context?: unknown): number {
    if (test === undefined) return this.size;
    const call = bound(test, context);
    return this.reduce((sum, value, key) => (call(value, key, this) ? sum + 1 : sum), 0);
  }

  /** Whether any value equals `value`. O(n), and O(1) in a Set. */
  includes(value: V): boolean {
    return this.some((other) => equals(other, value));
  }

  /** @internal */
  filtered(test: Callback<K, V, this>, context: unknown): this {
    const call = bound(test, context);
    const keys: K[] = [];
    const values: V[] = [];
    this.walk((value, key) => {
      if (!call(value, key, this)) return;
      keys.push(key);
      values.push(value);
    });
    return values.length === this.size ? this.with(this.data) : this.rebuilt(keys, values);
  }

  /** @internal */
  mapped<Result>(mapper: Callback<K, V, this>, context: unknown): Result {
    const call = bound(mapper, context);
    const [keys, values] = this.contents();
    const results = values.map((value, index) => call(value as V, keys[index] as K, this));
    return (
      sameItems(values, results) ? this.with(this.data) : this.withValues(keys, results)
    ) as Result;
  }

  /** @internal */
  withValues(keys: unknown[], values: unknown[]): unknown {
    return this.rebuilt(keys, values);
  }

  /** Sorted by value, stably. The default order is that of `compare`. O(n log n). */
  sort(comparator?: Comparator<V>): this {
    return this.sortBy((value) => value, comparator);
  }

  /** Sorted, stably, by what `mapper` gives for each entry. O(n log n). */
  sortBy<C>(mapper: Callback<K, V, this, C>, comparator: Comparator<C> = compare): this {
    const call = bound(mapper);
    const order = bound(comparator);
    const [keys, values] = this.contents();
    const ranks = values.map((value, index) => call(value as V, keys[index] as K, this));
    const from =
      order === compare
        ? sortedOrder([{ values: ranks }], ranks.length)
        : indexesUpTo(ranks.length).sort((a, b) => toNumber(order(ranks[a] as C, ranks[b] as C)));
    if (from.every((source, index) => source === index)) return this.with(this.data);
    return this.rebuilt(
      from.map((index) => keys[index]),
      from.map((index) => values[index]),
    );
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): object {
    return shownByNode(this);
  }

  /** @internal */
  [Symbol.for('chai/inspect')](options: ChaiOptions): string {
    return shownByChai(this, options);
  }
}
