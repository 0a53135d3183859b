import type { Holds, List, Selector } from '#core';
import type { Known, Order, Selected } from '#query';
import type { SortedMap } from '#sorted';

/** `Result`, or one for each group. `Group` is `[key]` after a `groupBy`, and `[]` without one. */
type Selection<Source, Key, Group, Result> = (
  map: Holds<'map', Key, Source>,
) => Group extends [infer GroupKey] ? SortedMap<GroupKey, Result> : Result;

/** The ends of a view. Each call gives a selector with a memory of its own. */
export interface ViewEnds<Source, Key, T, Group> {
  /** The items. Those that tie, or are not sorted, keep the order of the Map. */
  list(): Selection<Source, Key, Group, List<T>>;
  /** The number of items. */
  count(): Selection<Source, Key, Group, number>;
  /** What `sumBy` gives for the items: the exact sum, rounded once. */
  sum<const S extends Selector<T>>(selector: Known<T, S>): Selection<Source, Key, Group, number>;
}

/** A view that can still be sorted. */
export interface GroupedView<Source, Key, T, Group> extends ViewEnds<Source, Key, T, Group> {
  /** Sorts as the function `sortBy` does, within each group. */
  sortBy<const First, const Second, const Third>(
    first?: Order<T, First>,
    second?: Order<T, Second>,
    third?: Order<T, Third>,
    ...rest: Order<T, unknown>[]
  ): ViewEnds<Source, Key, T, Group>;
}

/** The steps so far, from the values `Source` of a Map to items `T`. A step leaves this view as it is. */
export interface View<Source, Key = unknown, T = Source> extends GroupedView<Source, Key, T, []> {
  /** Keeps the items that pass `test`. */
  filter<U extends T>(test: (item: T, key: Key) => item is U): View<Source, Key, U>;
  filter(test: (item: T, key: Key) => unknown): View<Source, Key, T>;
  /** Replaces each item by what `mapper` gives. */
  map<U>(mapper: (item: T, key: Key) => U): View<Source, Key, U>;
  /** Makes the result a SortedMap, with an entry for each value of `selector`. */
  groupBy<const S extends Selector<T>>(
    selector: Known<T, S>,
  ): GroupedView<Source, Key, T, [Selected<T, S>]>;
}
