import { checkFunction } from '../base/describe.js';
import { type Entries, entriesOf, sameItems } from '../containers/entries.js';
import { CONTAINER, type Container, type Family } from '../containers/protocol.js';
import { compare, hasRank } from '../equality/compare.js';
import { equals } from '../equality/equals.js';
import { toNumber } from './boundary.js';
import { type ChaiOptions, shownByChai, shownByNode } from './inspect.js';
import { joined } from './join.js';
import type { List } from './list.js';
import { PersistentValue } from './persistent-value.js';
import type { Set } from './set.js';

/** A callback that is given each value, its key, and the collection. */
export type Callback<K, V, Owner, Result = unknown> = (
  value: V,
  key: K,
  collection: Owner,
) => Result;

export type Comparator<T> = (a: T, b: T) => number;

export type AnyCollection = Collection<unknown, unknown>;

export interface OwnFamily extends Family {
  /** What `toList` and `toSet` start from. This file cannot import List and Set, which extend it. */
  readonly empties: { readonly list: AnyCollection; readonly set: AnyCollection };
}

/** Checks a callback before any work is done, and gives it the `this` that was asked for. */
export function bound<F>(callback: F, context?: unknown): F {
  checkFunction(callback);
  return context === undefined ? callback : ((callback as () => unknown).bind(context) as F);
}

/**
 * The methods that all collections have. A List's keys are its indexes, and a Set's its members.
 */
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
   * Every write returns through this method, so that `withMutations` can store the result in place.
   * @internal
   */
  commit(result: unknown): this {
    return result as this;
  }

  /**
   * Visits the entries until `visit` returns `false`. Returns the number of visits, negated if it
   * was stopped.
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

  /**
   * Passes `edit` a mutable copy to change in place, and returns the result. A run of `set` calls
   * on a map, `add` calls on a set or `push` calls on a List is applied in one batch. The copy
   * throws if it is used after `edit` has ended.
   */
  abstract withMutations(edit: (mutable: this) => unknown): this;

  /** Whether there are no entries. O(1). */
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
    const entry = this.findEntry(test, context);
    return entry ? entry[1] : (notSet as NotSet);
  }

  /** The first `[key, value]` whose value passes `test`, or `notSet`. O(n). */
  findEntry(test: Callback<K, V, this>, context?: unknown): [K, V] | undefined;
  findEntry<NotSet>(test: Callback<K, V, this>, context: unknown, notSet: NotSet): [K, V] | NotSet;
  findEntry(test: Callback<K, V, this>, context?: unknown, notSet?: unknown): unknown {
    const call = bound(test, context);
    let found = notSet;
    this.walk((value, key) => {
      if (!call(value, key, this)) return true;
      found = [key, value];
      return false;
    });
    return found;
  }

  /** The key of the first value that passes `test`. O(n). */
  findKey(test: Callback<K, V, this>, context?: unknown): K | undefined {
    return this.findEntry(test, context)?.[0];
  }

  /** The last value that passes `test`, or `notSet`. O(n). */
  findLast<Found extends V>(
    test: (value: V, key: K, collection: this) => value is Found,
    context?: unknown,
  ): Found | undefined;
  findLast(test: Callback<K, V, this>, context?: unknown): V | undefined;
  findLast<NotSet>(test: Callback<K, V, this>, context: unknown, notSet: NotSet): V | NotSet;
  findLast(test: Callback<K, V, this>, context?: unknown, notSet?: unknown): unknown {
    const entry = this.lastEntry(bound(test, context));
    return entry ? entry[1] : notSet;
  }

  /** @internal */
  lastEntry(test: Callback<K, V, this>): [K, V] | undefined {
    const [keys, values] = this.contents() as [K[], V[]];
    const at = values.findLastIndex((value, index) => test(value, keys[index] as K, this));
    return at < 0 ? undefined : [keys[at] as K, values[at] as V];
  }

  /** The least value, or the first of several. It ignores `null`, `undefined` and `NaN`. O(n). */
  min(comparator?: Comparator<NonNullable<V>>): V | undefined {
    return this.minBy((value) => value, comparator);
  }

  /**
   * The greatest value, or the first of several. It ignores `null`, `undefined` and `NaN`. O(n).
   */
  max(comparator?: Comparator<NonNullable<V>>): V | undefined {
    return this.maxBy((value) => value, comparator);
  }

  /** The value for which `mapper` returns the least result, by the rules of `min`. O(n). */
  minBy<C>(
    mapper: Callback<K, V, this, C>,
    comparator?: Comparator<NonNullable<C>>,
  ): V | undefined {
    return extreme(this, -1, mapper, comparator);
  }

  /** The value for which `mapper` returns the greatest result, by the rules of `max`. O(n). */
  maxBy<C>(
    mapper: Callback<K, V, this, C>,
    comparator?: Comparator<NonNullable<C>>,
  ): V | undefined {
    return extreme(this, 1, mapper, comparator);
  }

  /** Whether any value passes `test`. O(n). */
  some(test: Callback<K, V, this>, context?: unknown): boolean {
    return !!this.findEntry(test, context);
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
  filtered(test: Callback<K, V, this>, context: unknown, drops = false): this {
    const call = bound(test, context);
    const keys: K[] = [];
    const values: V[] = [];
    this.walk((value, key) => {
      if (!call(value, key, this) !== drops) return;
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

  /** The values as text, as `Array.prototype.join` gives them. O(n). */
  join(separator?: string): string {
    return joined(this.contents()[1], separator);
  }

  /** The values, in a List. O(n). */
  toList(): List<V> {
    return converted(this, 'list');
  }

  /** The distinct values, in a Set. O(n). */
  toSet(): Set<V> {
    return converted(this, 'set');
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

function converted<Result>(source: AnyCollection, kind: 'list' | 'set'): Result {
  const empty = (source[CONTAINER].family as OwnFamily).empties[kind];
  return source instanceof empty.constructor
    ? (source.with(source.data) as Result)
    : empty.rebuilt([], (source as AnyCollection).contents()[1]);
}

/** The value whose sort key is the least, for a `sign` of -1, or the greatest, for 1. */
function extreme<K, V, Owner extends Collection<K, V>>(
  collection: Owner,
  sign: -1 | 1,
  mapper: Callback<K, V, Owner>,
  comparator: unknown,
): V | undefined {
  const call = bound(mapper);
  const order = bound(comparator ?? compare) as Comparator<unknown>;
  let best: V | undefined;
  let bestSortKey: unknown;
  collection.walk((value, key) => {
    const sortKey = call(value, key, collection);
    if (!hasRank(sortKey)) return;
    if (bestSortKey === undefined || toNumber(order(sortKey, bestSortKey)) * sign > 0) {
      best = value;
      bestSortKey = sortKey;
    }
  });
  return best;
}
