import {
  checkLength,
  entriesOf,
  type Holds,
  isIterable,
  isPlainArray,
  itemsFrom,
  type List,
  ownContainer,
  sameItems,
  wrongType,
} from '#core';

export type ItemOf<Items> = Items extends Iterable<infer Item> ? Item : never;

/** A List of `T` if `Items` is a List, and otherwise an array. */
export type Like<Items, T = ItemOf<Items>> = unknown extends Items
  ? T[]
  : Items extends Holds<'list', number, unknown>
    ? List<T>
    : T[];

/** The items of any iterable. An array is not copied, so never change the result. */
export function toItems(items: unknown): readonly unknown[] {
  if (isPlainArray(items)) {
    checkLength(items.length);
    return items;
  }
  const container = ownContainer(items);
  if (container?.kind === 'list') return entriesOf(container, items as object)[1];
  if (!isIterable(items)) throw wrongType('an iterable', items);
  return itemsFrom(items);
}

/** The items that pass `test`. Unlike `Array.filter`, it reads a hole as `undefined`. */
export function filterItems(
  items: readonly unknown[],
  test: (item: unknown) => boolean,
): unknown[] {
  const kept: unknown[] = [];
  for (let index = 0; index < items.length; index++)
    if (test(items[index])) kept.push(items[index]);
  return kept;
}

/**
 * `results` as a List if `source` is a List, and otherwise as they are. The List is built by
 * `source`'s container, so that an app with only arrays does not bundle List.
 */
export function inKindOf<Result>(source: unknown, results: unknown[]): Result {
  const container = ownContainer(source);
  return (
    container?.kind === 'list' ? container.build(source as object, [], results) : results
  ) as Result;
}

/**
 * Like `inKindOf`, but returns `source` itself if it is an array or List and the query changed
 * nothing. `all` are the items of `source`, and `kept` those of the result.
 */
export function resultOrInput<Result>(
  source: unknown,
  all: readonly unknown[],
  kept: unknown[],
): Result {
  const reusable = source === all || ownContainer(source)?.kind === 'list';
  return reusable && sameItems(kept, all) ? (source as Result) : inKindOf(source, kept);
}
