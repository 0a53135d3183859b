/**
 * The container protocol: all that paths, merges, patches and queries know about a container.
 *
 * Our collections carry their table on the prototype under a symbol, so no payload can forge one
 * or hide it. The symbol is a registered one, so that two copies of varve understand each other:
 * add members freely, but change a member's meaning only with a new symbol.
 */
export const CONTAINER: unique symbol = Symbol.for('varve.container');

/** Marks an absent child, since `undefined` is a valid value. Users never see it. */
export const MISSING: unique symbol = Symbol('missing');

/** The `typeof` check saves the engine a slow, general comparison for strings and numbers. */
export function isMissing(value: unknown): value is typeof MISSING {
  return typeof value === 'symbol' && value === MISSING;
}

/** An `object` takes property keys, a `record` its own fields, and a `map` any value. */
export type Kind = 'object' | 'record' | 'map' | 'list' | 'set';

/** Returns `false` to end the walk. A list's keys are its indexes, and a set's its members. */
export type Visitor = (value: unknown, key: unknown, owner?: unknown) => unknown;

/**
 * The operations that every container has. None changes its arguments. Callers pass keys exactly
 * as they are stored, and indexes that are within range.
 */
export interface BaseContainer<C extends object = object> {
  /** Creates and converts children to suit this container. Plain and native data share one. */
  readonly family: Family;
  /** Two containers can be equal only if their types are identical. */
  typeOf(container: C): unknown;
  size(container: C): number;
  /**
   * The child at `key`, or `notSet`. A sorted collection matches any key that its comparator ties
   * with `key`. With `isExact`, the stored key must also be equal to it.
   */
  get(container: C, key: unknown, notSet: unknown, isExact?: boolean): unknown;
  /**
   * Visits the children in order, and returns whether it reached the end. It may skip those that
   * `relative`, another version of the container, holds identically under the same key.
   */
  walk(container: C, visit: Visitor, relative?: unknown): boolean;
  /** A copy with `value` at `key`. A list grows by one when `key` is its size. A set gains `key`. */
  set(container: C, key: unknown, value: unknown): C;
  /** Like calling `set` for each key, but it copies only once. */
  setAll(container: C, keys: readonly unknown[], values: readonly unknown[]): C;
  /** A copy without `key`, which is present. A list closes the gap, and a record uses the default. */
  remove(container: C, key: unknown): C;
  /** One of the same type with just these children. It may keep `values`; a list ignores `keys`. */
  build(container: C, keys: unknown[], values: unknown[]): C;
  /** An optional shortcut, for any kind: all that `walk` visits, as two new arrays. Use `entriesOf`. */
  entries?(container: C): [keys: unknown[], values: unknown[]];
}

/** A plain object, a native Map or Set, varve's Set, or an Immutable.js Map, Set or Record. */
export interface SimpleContainer<C extends object = object> extends BaseContainer<C> {
  readonly kind: 'object' | 'record' | 'map' | 'set';
}

/** An array, or any library's List. Test for it with `kind === 'list'`. */
export interface ListContainer<C extends object = object> extends BaseContainer<C> {
  readonly kind: 'list';
  insert(container: C, index: number, values: readonly unknown[]): C;
}

/** varve's List. One made by the first release has no `splice`. */
export interface OwnListContainer<C extends object = object> extends ListContainer<C> {
  /** A copy with the items from `from` up to `to` replaced. It may keep `values`. */
  splice(container: C, from: number, to: number, values: unknown[]): C;
  /** How many items are identical in two lists, starting at these indexes. It may count too few. */
  identicalRun(container: C, from: number, relative: unknown, relativeFrom: number): number;
}

/** varve's Map. */
export interface OwnMapContainer<C extends object = object> extends BaseContainer<C> {
  readonly kind: 'map';
  /** A quicker `get`, for reading one key from many Maps. `undefined` if the key is absent. */
  getNear(container: C, key: string, guess: Guess): unknown;
  /**
   * The place of a key that is present: a number that rises along the entries. `walk` never skips
   * an entry that has another place in `relative`.
   */
  placeOf(container: C, key: unknown): unknown;
}

/** Where `getNear` last found its key. Maps with the same keys have it in the same place. */
export interface Guess {
  place: number;
}

/** A SortedMap or SortedSet. */
export interface SortedContainer<C extends object = object> extends BaseContainer<C> {
  readonly kind: 'map' | 'set';
  /** The function that orders the keys. */
  comparatorOf(container: C): (a: unknown, b: unknown) => number;
  /** Whether that function is the user's own, and not the default `compare`. */
  hasComparator(container: C): boolean;
  /** As for a Map, but a key's place is the stored key, and `comparatorOf` orders the places. */
  placeOf(container: C, key: unknown): unknown;
}

/** varve's Record, or an instance of a class that `valueType` has registered. */
export interface NamedContainer<C extends object = object> extends BaseContainer<C> {
  readonly kind: 'record' | 'object';
  /** The name of the type, for people to read. */
  nameOf(container: C): string;
}

/** A struct. */
export interface StructContainer<C extends object = object> extends NamedContainer<C> {
  /** Whether a field must be left out when the struct is written as text. */
  isTransient(key: unknown): boolean;
}

/** A container's table of operations. Narrow it by `kind`, or with the tests in `narrow.ts`. */
export type Container<C extends object = object> =
  | SimpleContainer<C>
  | ListContainer<C>
  | OwnListContainer<C>
  | OwnMapContainer<C>
  | SortedContainer<C>
  | NamedContainer<C>
  | StructContainer<C>;

/** A group of containers that nest in each other: plain data, varve's, or Immutable.js's. */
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
