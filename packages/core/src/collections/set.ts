import { itemsOrIndexed } from '../containers/inputs.js';
import { indexOfMembers } from '../nodes/members.js';
import { factory, isKind } from './factory.js';
import { EMPTY, PersistentSet } from './family.js';

/** An immutable set that keeps insertion order and compares members by value. */
export interface Set<T> extends PersistentSet<T> {}

export interface SetFactory {
  <T = unknown>(members?: Iterable<T> | ArrayLike<T> | null): Set<T>;
  /** A Set of the arguments. */
  of<T>(...members: T[]): Set<T>;
  /** Whether `value` is a Set of varve's. */
  isSet(value: unknown): value is Set<unknown>;
  [Symbol.hasInstance](value: unknown): value is Set<unknown>;
}

function makeSet(members?: unknown): unknown {
  if (members instanceof PersistentSet) return members.with(members.data);
  return EMPTY.set.with(indexOfMembers(itemsOrIndexed(members)));
}

/** Makes a Set of the items of any iterable. Of equal items, it keeps the first. O(n). */
export const Set: SetFactory = /* @__PURE__ */ factory('set', makeSet, {
  of: (...members: unknown[]) => makeSet(members),
  isSet: (value: unknown) => isKind(value, 'set'),
});
