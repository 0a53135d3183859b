/** Types only: other people's containers, known by their shape, so that none is imported. */

export type AnyFunction = (...values: never[]) => unknown;

/** A native Map or Set, an Immutable.js collection, `Headers` and their kind. */
export interface Entried<K, V> {
  has(key: never): boolean;
  entries(): Iterable<readonly [K, V]>;
}

/** An Immutable.js collection or Record. `Shallow` is an array or an object of its children. */
export interface ImmutableJs<Shallow> {
  toSeq(): unknown;
  toJSON(): Shallow;
}
