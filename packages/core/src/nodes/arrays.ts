/**
 * The small arrays that nodes are made of. V8 has six kinds of array, and code that meets them all
 * is several times slower. So every node is of one kind, packed and untyped: it is made by `nodeOf`,
 * or copied from another node, and never by `new Array(n)` or `map`.
 */

import { checkLength } from '../base/limits.js';

/** Every tree here branches 32 ways, and so uses up 5 bits of an index at each level. */
export const BITS = 5;
export const WIDTH = 32;
export const MASK = 31;

export const BLANK: readonly undefined[] = /* @__PURE__ */ Array.from({ length: WIDTH });

export const NO_ITEMS = /* @__PURE__ */ BLANK.slice(0, 0) as never[];

/** A literal is much quicker than `slice`, and most lists in a payload are this short. */
function blankNode(count: number): undefined[] {
  const blank = BLANK[0];
  if (count === 1) return [blank];
  if (count === 2) return [blank, blank];
  if (count === 3) return [blank, blank, blank];
  // Without arguments, `slice` is several times as quick in newer engines.
  return count < WIDTH ? BLANK.slice(0, count) : BLANK.slice();
}

/** A node of up to 32 of `items`, from `from` on. */
export function nodeOf<T>(items: readonly T[], from = 0): T[] {
  const node = blankNode(items.length - from) as T[];
  for (let index = 0; index < node.length; index++) node[index] = items[from + index] as T;
  return node;
}

/** A copy of an array of any length, packed and untyped like a node. Never change its length. */
export function packedCopy<T>(items: readonly T[]): T[] {
  if (items.length <= WIDTH) return items.length ? nodeOf(items) : NO_ITEMS;
  checkLength(items.length);
  const copy: T[] = NO_ITEMS.slice();
  for (let index = 0; index < items.length; index++) copy.push(items[index] as T);
  return copy;
}

/** A copy with one more item, and no spare capacity. */
export function appended<T>(items: readonly T[], item: T): T[] {
  return items.toSpliced(items.length, 0, item);
}

export function replaced<T>(items: readonly T[], index: number, item: T): T[] {
  const copy = items.slice();
  copy[index] = item;
  return copy;
}
