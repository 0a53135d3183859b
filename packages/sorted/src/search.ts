/** Reading and writing a tree by key. */
import { compare, equals, formatStep, PathError, sortedOrder, wrongType } from '#core';
import {
  asRoot,
  childAt,
  type Node,
  treeOf,
  withChild,
  withEntry,
  withoutEntry,
  withValue,
} from './tree.js';

export type KeyOrder = (a: unknown, b: unknown) => number;

/**
 * Checks a comparator's result. One such as `a > b` is never negative, and would silently lose
 * keys.
 */
export function signOf(result: unknown): number {
  if (typeof result === 'number' || typeof result === 'bigint') return Number(result);
  throw wrongType('the comparator to give a number', result);
}

/** The index of the first key that is not before `key`. */
function lowerBound(keys: readonly unknown[], key: unknown, order: KeyOrder): number {
  let low = 0;
  let high = keys.length;
  // Not `lowerBound`: its callback would make each lookup about a fifth slower.
  // The default order on numbers and on text needs no call, and each loop sees one type.
  const isDefault = order === compare;
  if (isDefault && typeof key === 'number' && !Number.isNaN(key)) {
    while (low < high) {
      const middle = (low + high) >> 1;
      const other = keys[middle];
      if (typeof other === 'number' ? other < key : compare(other, key) < 0) low = middle + 1;
      else high = middle;
    }
  } else if (isDefault && typeof key === 'string') {
    while (low < high) {
      const middle = (low + high) >> 1;
      const other = keys[middle];
      if (typeof other === 'string' ? other < key : compare(other, key) < 0) low = middle + 1;
      else high = middle;
    }
  }
  while (low < high) {
    const middle = (low + high) >> 1;
    if (signOf(order(keys[middle], key)) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function isSameKey(stored: unknown, key: unknown, order: KeyOrder): boolean {
  if (stored === key) return true;
  return order === compare ? equals(stored, key) : signOf(order(stored, key)) === 0;
}

/**
 * Whether `key` matches `stored`. It throws if they differ but have no order, since one would be
 * lost.
 */
function matchesStored(stored: unknown, key: unknown, order: KeyOrder): boolean {
  if (stored === key) return true;
  const result = signOf(order(stored, key));
  if (result) return false;
  if (order === compare ? equals(stored, key) : result === 0) return true;
  const problem =
    order === compare
      ? 'ties with another that is not equal: sort by a key that has one'
      : 'gets NaN from the comparator';
  throw new PathError(`Expected keys that have an order, but ${formatStep(key, true)} ${problem}`, [
    key,
  ]);
}

/** The value at `key`, or `notSet`. With `wantsKey`, the stored key instead. */
export function lookUp(
  node: Node,
  key: unknown,
  order: KeyOrder,
  notSet: unknown,
  wantsKey = false,
): unknown {
  for (;;) {
    const at = lowerBound(node.keys, key, order);
    if (at === node.keys.length) return notSet;
    if (node.height) node = childAt(node, at);
    else
      return isSameKey(node.keys[at], key, order)
        ? (wantsKey ? node.keys : node.items)[at]
        : notSet;
  }
}

/** How many keys come before `key`. */
export function countBefore(node: Node, key: unknown, order: KeyOrder): number {
  const at = lowerBound(node.keys, key, order);
  if (node.height === 0) return at;
  if (at === node.keys.length) return node.size;
  let index = countBefore(childAt(node, at), key, order);
  for (let before = 0; before < at; before++) index += childAt(node, before).size;
  return index;
}

function put(node: Node, key: unknown, value: unknown, order: KeyOrder, keepsOld: boolean): Node {
  const { keys } = node;
  const at = lowerBound(keys, key, order);
  if (node.height) {
    const child = Math.min(at, keys.length - 1);
    return withChild(node, child, put(childAt(node, child), key, value, order, keepsOld));
  }
  if (at === keys.length || !matchesStored(keys[at], key, order))
    return withEntry(node, at, key, value);
  return keepsOld ? node : withValue(node, at, value);
}

/**
 * The tree with `value` at `key`. With `keepsOld`, which sets use, an existing entry is not
 * replaced.
 */
export function withKey(
  root: Node,
  key: unknown,
  value: unknown,
  order: KeyOrder,
  keepsOld: boolean,
): Node {
  return asRoot(put(root, key, value, order, keepsOld));
}

function remove(node: Node, key: unknown, order: KeyOrder): Node {
  const at = lowerBound(node.keys, key, order);
  if (at === node.keys.length) return node;
  if (node.height) return withChild(node, at, remove(childAt(node, at), key, order));
  return isSameKey(node.keys[at], key, order) ? withoutEntry(node, at) : node;
}

export function withoutKey(root: Node, key: unknown, order: KeyOrder): Node {
  const next = remove(root, key, order);
  return next === root ? root : asRoot(next);
}

/**
 * Builds a tree from unsorted entries. Of matching keys it keeps the first, with the last value
 * unless `keepsOld`.
 */
export function sortedTree(
  keys: readonly unknown[],
  values: readonly unknown[],
  order: KeyOrder,
  keepsOld: boolean,
): Node {
  let run = 1;
  while (run < keys.length && signOf(order(keys[run - 1], keys[run])) < 0) run++;
  if (run >= keys.length) return treeOf(keys, values);
  const checked: KeyOrder = order === compare ? order : (a, b) => signOf(order(a, b));
  const sortedKeys: unknown[] = [];
  const sortedValues = keepsOld ? sortedKeys : [];
  for (const from of sortedOrder([{ values: keys, compare: checked }], keys.length)) {
    let last = sortedKeys.length - 1;
    if (last < 0 || !matchesStored(sortedKeys[last], keys[from], order))
      sortedKeys[++last] = keys[from];
    if (!keepsOld) sortedValues[last] = values[from];
  }
  return treeOf(sortedKeys, sortedValues);
}
