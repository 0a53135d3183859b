import { ValueSet } from '#core';
import { filterItems, type ItemOf, type Like, resultOrInput, toItems } from '../arguments/items.js';

function setOf(items: readonly unknown[]): ValueSet {
  const set = new ValueSet();
  for (let index = 0; index < items.length; index++) set.add(items[index]);
  return set;
}

/** The distinct items of `a`, then those that only `b` has. A List if `a` is one. O(n + m). */
export function union<A extends Iterable<unknown>, B>(
  a: A,
  b: Iterable<B>,
): Like<A, ItemOf<A> | B> {
  const all = toItems(a);
  const seen = new ValueSet();
  const isNew = (item: unknown): boolean => seen.add(item);
  return resultOrInput(a, all, filterItems(all, isNew).concat(filterItems(toItems(b), isNew)));
}

/** The distinct items of `a` that are also in `b`, by value and in order. O(n + m). */
export function intersection<A extends Iterable<unknown>>(a: A, b: Iterable<unknown>): Like<A> {
  const all = toItems(a);
  const [others, seen] = [setOf(toItems(b)), new ValueSet()];
  const kept = filterItems(all, (item) => others.has(item) && seen.add(item));
  return resultOrInput(a, all, kept);
}

/** The distinct items of `a` that are not in `b`, by value and in order. O(n + m). */
export function difference<A extends Iterable<unknown>>(a: A, b: Iterable<unknown>): Like<A> {
  const all = toItems(a);
  const seen = setOf(toItems(b));
  const kept = filterItems(all, (item) => seen.add(item));
  return resultOrInput(a, all, kept);
}
