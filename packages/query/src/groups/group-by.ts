import { MAX_DEPTH, type Map, mapOfIndex, quickReaderOf, tooDeep, ValueIndex } from '#core';
import { type ItemOf, inKindOf, type Like, toItems } from '../arguments/items.js';
import type { Known, Reader, Selected, Selector, SomeKnown } from '../arguments/selector.js';
import { soleReader } from '../arguments/sole-reader.js';

/** One level of Map for each selector. If their number is not known, the rest is `unknown`. */
type Groups<Items, Selectors> = Selectors extends readonly [infer First, ...infer Rest]
  ? Map<Selected<ItemOf<Items>, First>, Groups<Items, Rest>>
  : Selectors extends readonly []
    ? Like<Items>
    : unknown;

function mapGroups<Result>(
  items: readonly unknown[],
  read: Reader,
  finish: (group: unknown[]) => unknown,
): Result {
  const keys = new ValueIndex();
  const groups: unknown[][] = [];
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    const number = keys.intern(read(item));
    if (number < groups.length) groups[number]?.push(item);
    else groups.push([item]);
  }
  return mapOfIndex(keys, groups.map(finish)) as Result;
}

/**
 * A Map from each distinct value of a selector to its items, in first-seen order. It nests one
 * level for each selector. An item that lacks a path goes under `undefined`. O(n) a level.
 */
export function groupBy<
  Items extends Iterable<unknown>,
  const Selectors extends readonly Selector<ItemOf<Items>>[],
>(items: Items, ...selectors: SomeKnown<ItemOf<Items>, Selectors>): Groups<Items, Selectors>;
export function groupBy(items: unknown, ...selectors: unknown[]): unknown {
  const readers = selectors.map((selector) => quickReaderOf(selector));
  if (!readers.length) throw new TypeError('Expected at least one selector');
  if (readers.length > MAX_DEPTH) throw tooDeep();
  const nest = (group: readonly unknown[], depth: number): unknown => {
    const read = readers[depth];
    return read
      ? mapGroups(group, read, (inner) => nest(inner, depth + 1))
      : inKindOf(items, group as unknown[]);
  };
  return nest(toItems(items), 0);
}

/** A Map from each distinct value of `selector` to its number of items, as in `groupBy`. O(n). */
export function countBy<T, const S extends Selector<T>>(
  items: Iterable<T>,
  selector: Known<T, S>,
): Map<Selected<T, S>, number>;
export function countBy(items: unknown, ...selectors: unknown[]): unknown {
  return mapGroups(toItems(items), soleReader(selectors), (group) => group.length);
}
