import { itemsOrIndexed } from '../containers/inputs.js';
import { WIDTH } from '../nodes/arrays.js';
import { sequenceOf, sequenceOfLeaf } from '../nodes/sequence.js';
import { factory, isKind } from './factory.js';
import { EMPTY, PersistentList } from './family.js';

/** An immutable list without holes, in which inserts, deletes, slices and joins are O(log n). */
export interface List<T> extends PersistentList<T> {}

export interface ListFactory {
  <T = unknown>(items?: Iterable<T> | ArrayLike<T> | null): List<T>;
  /** A List of the arguments. */
  of<T>(...items: T[]): List<T>;
  /** Whether `value` is a List of varve's. */
  isList(value: unknown): value is List<unknown>;
  [Symbol.hasInstance](value: unknown): value is List<unknown>;
}

function makeList(input?: unknown): unknown {
  if (input instanceof PersistentList) return input.with(input.data);
  const items = itemsOrIndexed(input);
  return items.length ? new PersistentList(sequenceOf(items)) : EMPTY.list;
}

/** A List that takes over `items`, which saves a copy. They must be a `packedCopy` that is not used again. */
export function listOfPacked(items: unknown[]): List<unknown> {
  if (items.length === 0) return EMPTY.list;
  return new PersistentList(items.length <= WIDTH ? sequenceOfLeaf(items) : sequenceOf(items));
}

/** Makes a List of the items of any iterable. Shallow. O(n). */
export const List: ListFactory = /* @__PURE__ */ factory('list', makeList, {
  of: (...items: unknown[]) => makeList(items),
  isList: (value: unknown) => isKind(value, 'list'),
});
