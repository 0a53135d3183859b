import { ValueSet } from '#core';
import { type ItemOf, keptOf, type Like, selection, toItems } from '../arguments/items.js';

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
  return selection(a, all, keptOf(all, isNew).concat(keptOf(toItems(b), isNew)));
}

/** The distinct items of `a` that equal one of `b`, in order. O(n + m). */
export function intersection<A extends Iterable<unknown>>(a: A, b: Iterable<unknown>): Like<A> {
  const all = toItems(a);
  const [others, seen] = [setOf(toItems(b)), new ValueSet()];
  return selection(
    a,
    all,
    keptOf(all, (item) => others.has(item) && seen.add(item)),
  );
}

/** The distinct items of `a` that equal none of `b`, in order. O(n + m). */
export function difference<A extends Iterable<unknown>>(a: A, b: Iterable<unknown>): Like<A> {
  const all = toItems(a);
  const seen = setOf(toItems(b));
  return selection(
    a,
    all,
    keptOf(all, (item) => seen.add(item)),
  );
}
