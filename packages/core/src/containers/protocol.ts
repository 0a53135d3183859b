/**
 * The container protocol: all that paths, merges, patches and queries know about a container.
 *
 * Our collections carry their table on the prototype under a symbol, so no payload can forge one
 * or hide it. The symbol is a registered one, so that two copies of varve understand each other:
 * add to this interface freely, but change a member's meaning only with a new symbol.
 */
export const CONTAINER: unique symbol = Symbol.for('varve.container');

/** Stands for an absent child, since `undefined` is a value. It never reaches a caller. */
export const MISSING: unique symbol = Symbol('missing');

/** The `typeof` spares the engine a general comparison for every string and number. */
export function isMissing(value: unknown): value is typeof MISSING {
  return typeof value === 'symbol' && value === MISSING;
}

/** An `object` takes property keys, a `record` its own fields, and a `map` any value. */
export type Kind = 'object' | 'record' | 'map' | 'list' | 'set';

/** Returns `false` to end the walk. A list's keys are its indexes, and a set's its members. */
export type Visitor = (value: unknown, key: unknown, owner?: unknown) => unknown;

/** Where a key was last found. Containers of one shape have it in the same place. */
export interface Guess {
  place: number;
}

/** No operation changes its arguments. Keys are exact, and indexes are within range. */
export interface Container<C extends object = object> {
  readonly kind: Kind;
  /** Makes containers and converts values for children. Plain and native data share one. */
  readonly family: Family;
  /** Two containers can be equal only if their types are identical. */
  typeOf(container: C): unknown;
  size(container: C): number;
  /** With `isExact`, a key that a comparator ties with this one does not count unless it is equal. */
  get(container: C, key: unknown, notSet: unknown, isExact?: boolean): unknown;
  /**
   * Visits the children in order, and tells whether it reached the end. It may skip those that
   * `relative` holds identically under the same key.
   */
  walk(container: C, visit: Visitor, relative?: unknown): boolean;
  /** A list grows by one when `key` is its size. A set gains `key`. */
  set(container: C, key: unknown, value: unknown): C;
  /** Many `set`s for the price of one copy. */
  setAll(container: C, keys: readonly unknown[], values: readonly unknown[]): C;
  /** `key` is present. A list closes the gap, and a record goes back to the default. */
  remove(container: C, key: unknown): C;
  /** One of the same type with just these children. It may keep `values`; a list ignores `keys`. */
  build(container: C, keys: unknown[], values: unknown[]): C;
  /** All that `walk` visits, as two fresh arrays, where that is quicker. Ask through `entriesOf`. */
  entries?(container: C): [keys: unknown[], values: unknown[]];
  /** Maps only: `get` for a caller who asks many for one key. `undefined` if it is absent. */
  getNear?(container: C, key: string, guess: Guess): unknown;
  /** Sorted collections only: the order of the keys. */
  comparatorOf?(container: C): (a: unknown, b: unknown) => number;
  /** Sorted collections only: whether that order is a comparator's, which no text can hold. */
  hasComparator?(container: C): boolean;
  /**
   * Our Maps only: what tells where a present `key` stands. It is a number that rises along the
   * entries, or in a sorted one the stored key. With `relative`, `walk` skips no entry whose place differs.
   */
  placeOf?(container: C, key: unknown): unknown;
  /** Records and registered instances only: the type's name, for people to read. */
  nameOf?(container: C): string;
  /** Structs only: whether a field is one that no writer may show. */
  isTransient?(key: unknown): boolean;
  /** Lists only. */
  insert?(container: C, index: number, values: readonly unknown[]): C;
  /** Persistent lists only: with the items from `from` up to `to` replaced. It may keep `values`. */
  splice?(container: C, from: number, to: number, values: unknown[]): C;
  /** Lists only: how many items from these two places on are identical. It may count too few. */
  identicalRun?(container: C, from: number, relative: unknown, relativeFrom: number): number;
}

export interface Family {
  /** Whether a container of this family can never change. */
  readonly persistent: boolean;
  /** An empty list or keyed container, fit to be a child of `parent`. */
  empty(parent: object, list: boolean): object;
  /** `value` with its plain containers turned into this family's. */
  adopt(parent: object, value: unknown): unknown;
}

/** The table of one of our collections, from any copy of varve. */
export function ownContainer(value: unknown): Container | undefined {
  return (value as { [CONTAINER]?: Container } | null | undefined)?.[CONTAINER];
}

/**
 * Types only: how a collection tells the path types what it holds. No value has this property.
 * It is a function so that mapped types, such as Immer's `Draft`, leave it alone.
 */
export interface Holds<Sort extends Kind, K, V> {
  readonly '~entries': () => [Sort, K, V];
}

/** Types only: the same for a Record or Map whose keys each have a type of their own. */
export interface Shaped<Fields, Accepted = Fields> {
  readonly '~fields': () => [stored: Fields, accepted: Accepted];
}
