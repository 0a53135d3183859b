/** A sorted collection's contents, and its side of the container protocol. */
import {
  checkFunction,
  compare,
  equals,
  isMissing,
  MISSING,
  ownContainer,
  ownFamily,
  type SortedContainer,
} from '#core';
import { type KeyOrder, lookUp, sortedTree, withKey, withoutKey } from './search.js';
import { NO_ENTRIES, type Node } from './tree.js';
import { walkTree, walkUnshared } from './tree-walk.js';

export interface SortedData {
  readonly root: Node;
  /** Absent for the default order, so that such a collection holds no function. */
  readonly comparator: KeyOrder | undefined;
}

interface Holder {
  readonly data: SortedData;
  with(data: SortedData): Holder;
}

export function orderOf({ comparator }: SortedData): KeyOrder {
  return comparator ?? compare;
}

export function emptyData(comparator: unknown): SortedData {
  const isDefault = comparator == null || comparator === compare;
  return {
    root: NO_ENTRIES,
    comparator: isDefault ? undefined : checkFunction(comparator as KeyOrder),
  };
}

export function withRoot(data: SortedData, root: Node): SortedData {
  return root === data.root ? data : { root, comparator: data.comparator };
}

export function withAll(
  data: SortedData,
  keys: readonly unknown[],
  values: readonly unknown[],
  isSet: boolean,
): SortedData {
  const order = orderOf(data);
  let { root } = data;
  if (root.size === 0 && keys.length)
    return withRoot(data, sortedTree(keys, isSet ? keys : values, order, isSet));
  for (let at = 0; at < keys.length; at++)
    root = withKey(root, keys[at], (isSet ? keys : values)[at], order, isSet);
  return withRoot(data, root);
}

export function without(data: SortedData, key: unknown): SortedData {
  return withRoot(data, withoutKey(data.root, key, orderOf(data)));
}

/** The value at `key`, or `notSet`. */
export function valueFor(data: SortedData, key: unknown, notSet: unknown): unknown {
  return lookUp(data.root, key, orderOf(data), notSet);
}

export function hasKey(data: SortedData, key: unknown): boolean {
  return !isMissing(valueFor(data, key, MISSING));
}

/**
 * A path tries both `7` and `'7'`. If the comparator throws for a key of the wrong type, the key is
 * absent.
 */
function lookUpAnyKey(data: SortedData, key: unknown, wantsKey: boolean): unknown {
  try {
    return lookUp(data.root, key, orderOf(data), MISSING, wantsKey);
  } catch (error) {
    if (error instanceof TypeError && typeof key !== typeof data.root.keys[0]) return MISSING;
    throw error;
  }
}

export function sortedContainer(kind: 'map' | 'set', name: string): SortedContainer<Holder> {
  const isSet = kind === 'set';
  const setAll: SortedContainer<Holder>['setAll'] = (holder, keys, values) =>
    holder.with(withAll(holder.data, keys, values, isSet));
  const container: SortedContainer<Holder> = {
    kind,
    family: ownFamily,
    typeOf: () => name,
    size: ({ data }) => data.root.size,
    comparatorOf: ({ data }) => orderOf(data),
    hasComparator: ({ data }) => !!data.comparator,
    placeOf: ({ data }, key) => lookUpAnyKey(data, key, true),
    get({ data }, key, notSet, isExact) {
      const value = lookUpAnyKey(data, key, false);
      const isOther = isExact && data.comparator && !equals(lookUpAnyKey(data, key, true), key);
      return isMissing(value) || isOther ? notSet : value;
    },
    walk({ data: { root } }, visit, relative) {
      const isRelative = ownContainer(relative) === container;
      return isRelative
        ? walkUnshared(root, (relative as Holder).data.root, visit)
        : walkTree(root, visit) >= 0;
    },
    set: (holder, key, value) => setAll(holder, [key], [value]),
    setAll,
    remove: (holder, key) => holder.with(without(holder.data, key)),
    build: (holder, keys, values) =>
      holder.with(withAll(withRoot(holder.data, NO_ENTRIES), isSet ? values : keys, values, isSet)),
  };
  return container;
}

/**
 * Adds `isSortedMap` or `isSortedSet` to a factory, and `instanceof`. Both accept values from any
 * copy of varve.
 */
export function sortedFactory<Factory>(name: string, make: object): Factory {
  const test = (value: unknown): boolean => ownContainer(value)?.typeOf(value as object) === name;
  Object.defineProperty(make, Symbol.hasInstance, { value: test });
  return Object.assign(make, { [`is${name}`]: test }) as Factory;
}
