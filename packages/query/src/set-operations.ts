import { ValueIndex } from '#core';
import { type ItemOf, type Like, selection, toItems } from './items.js';

function indexOfAll(items: readonly unknown[], index = new ValueIndex()): ValueIndex {
  for (const item of items) index.add(item);
  return index;
}

function sift<Result>(a: unknown, b: unknown, inBoth: boolean): Result {
  const all = toItems(a);
  const others = indexOfAll(toItems(b));
  const kept = new ValueIndex();
  for (const item of all) if ((others.indexOf(item) !== -1) === inBoth) kept.add(item);
  return selection(a, all, kept.members);
}

/** The distinct items of `a`, then those that only `b` has. A List if `a` is one. O(n + m). */
export function union<A extends Iterable<unknown>, B>(
  a: A,
  b: Iterable<B>,
): Like<A, ItemOf<A> | B> {
  const all = toItems(a);
  return selection(a, all, indexOfAll(toItems(b), indexOfAll(all)).members);
}

/** The distinct items of `a` that equal one of `b`, in order. O(n + m). */
export function intersection<A extends Iterable<unknown>>(a: A, b: Iterable<unknown>): Like<A> {
  return sift(a, b, true);
}

/** The distinct items of `a` that equal none of `b`, in order. O(n + m). */
export function difference<A extends Iterable<unknown>>(a: A, b: Iterable<unknown>): Like<A> {
  return sift(a, b, false);
}
