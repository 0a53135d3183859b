import type { Holds, List, Selector, Shaped } from '#core';
import type { Known, KnownOrder, Order, Selected } from '#query';
import type { SortedMap } from '#sorted';

/** How a callback reads a map that is an input of its view. */
type MapLookup<K, V> = {
  has(key: K): boolean;
  get(key: K): V | undefined;
  get<NotSet>(key: K, notSet: NotSet): V | NotSet;
};

/** How a callback reads a set that is an input of its view. */
type SetLookup<T> = {
  has(member: T): boolean;
};

type Shown<Input> =
  Input extends Holds<'map', infer K, infer V>
    ? MapLookup<K, V>
    : Input extends Holds<'set', unknown, infer Member>
      ? SetLookup<Member>
      : Input;

/** Of a Record or struct, only the fields are inputs: its getters and methods are not. */
type FieldsOf<Inputs> = Inputs extends Shaped<infer Fields, unknown> ? Fields : Inputs;

type AllShown<Inputs> = { readonly [Name in keyof Inputs]: Shown<Inputs[Name]> };

/** The arguments of a callback. `Using` is `[inputs]` after `using`, and `[]` without it. */
type StepArguments<Key, Using extends unknown[]> = Using extends [infer Inputs]
  ? [key: Key, inputs: AllShown<FieldsOf<Inputs>>]
  : [key: Key];

/** `Result`, or one for each group. `Group` is `[key]` after a `groupBy`, and `[]` without one. */
type Selection<Source, Key, Group, Result, Using extends unknown[]> = (
  map: Holds<'map', Key, Source>,
  ...inputs: Using
) => Group extends [infer GroupKey] ? SortedMap<GroupKey, Result> : Result;

/** The ends of a view. Each call gives a selector with a memory of its own. */
export interface ViewEnds<Source, Key, T, Group, Using extends unknown[] = []> {
  /** What `selector` picks from each item, after sorting. */
  list<const S extends Selector<T>>(
    selector: Known<T, S>,
  ): Selection<Source, Key, Group, List<Selected<T, S>>, Using>;
  /** The items. Those that tie, or are not sorted, keep the order of the Map. */
  list(): Selection<Source, Key, Group, List<T>, Using>;
  /** The number of items. */
  count(): Selection<Source, Key, Group, number, Using>;
  /** What `sumBy` gives for the items: the exact sum, rounded once. */
  sum<const S extends Selector<T>>(
    selector: Known<T, S>,
  ): Selection<Source, Key, Group, number, Using>;
}

/** A view that can still be sorted. */
export interface GroupedView<Source, Key, T, Group, Using extends unknown[] = []>
  extends ViewEnds<Source, Key, T, Group, Using> {
  /** Sorts as the function `sortBy` does, within each group. */
  sortBy<
    // For explicit type arguments, which may be `unknown`. The last three are for inference.
    GivenFirst = never,
    GivenSecond = never,
    GivenThird = never,
    const First extends KnownOrder<T, First> = never,
    const Second extends KnownOrder<T, Second> = never,
    const Third extends KnownOrder<T, Third> = never,
  >(
    first?: Order<T, First, GivenFirst>,
    second?: Order<T, Second, GivenSecond>,
    third?: Order<T, Third, GivenThird>,
    ...rest: Order<T, never, unknown>[]
  ): ViewEnds<Source, Key, T, Group, Using>;
}

/** Types only: they keep `using` first, while any view can still be assigned to the variable of a new one. */
type HasSteps = { readonly '~using comes first'?: true };
type HasNoSteps = { readonly '~using comes first'?: never; readonly using: unknown };

/** The steps so far, from the values `Source` of a Map to items `T`. A step leaves this view as it is. */
export interface View<Source, Key = unknown, T = Source, Using extends unknown[] = []>
  extends GroupedView<Source, Key, T, [], Using> {
  /** Keeps the items that pass `test`. */
  filter<U extends T>(
    test: (item: T, ...rest: StepArguments<Key, Using>) => item is U,
  ): View<Source, Key, U, Using> & HasSteps;
  filter(
    test: (item: T, ...rest: StepArguments<Key, Using>) => unknown,
  ): View<Source, Key, T, Using> & HasSteps;
  /** Replaces each item by what `mapper` gives. */
  map<U>(
    mapper: (item: T, ...rest: StepArguments<Key, Using>) => U,
  ): View<Source, Key, U, Using> & HasSteps;
  /** Makes the result a SortedMap, with an entry for each value of `selector`. */
  groupBy<const S extends Selector<T>>(
    selector: Known<T, S>,
  ): GroupedView<Source, Key, T, [Selected<T, S>], Using>;
  /**
   * Lets the view depend on more than its Map. It must be the first step. The callbacks of `filter`
   * and `map` get the inputs as a third argument, and the selector takes them as a second. When an
   * input changes, only the entries that read the changed part run again.
   */
  using<Inputs extends object>(this: HasNoSteps): View<Source, Key, T, [inputs: Inputs]> & HasSteps;
}
