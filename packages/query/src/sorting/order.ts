/** `desc` and `collated`: selectors that also say how to sort. */
import { compare, isObject, type PathLike, quickReaderOf, type Reader, wrongType } from '#core';
import type { EachKnown } from '../arguments/selector.js';

/** A selector that `sortBy` sorts in descending order. `desc` makes one. */
export interface Descending<S> {
  readonly descending: S;
}

/** A selector whose text `sortBy` sorts by the rules of a locale. `collated` makes one. */
export interface Collated<S> {
  readonly collated: S;
}

type Picker<T> = (item: T) => unknown;

/** An `Intl.Collator`, or the locales to make one for. */
type Collation = string | readonly string[] | { compare(a: string, b: string): number };

type FunctionOrder<T> =
  Picker<T> | Collated<Picker<T>> | Descending<Picker<T>> | Descending<Collated<Picker<T>>>;

type PathOrder = PathLike | Collated<PathLike> | Descending<PathLike | Collated<PathLike>>;

/**
 * One argument of `sortBy`: a selector, or a union such as `up ? 'id' : desc('id')`.
 *
 * `sortBy` has a type parameter for each argument, because `desc` could not infer the item type in
 * a generic rest parameter. TypeScript infers a union only for a bare `S`, so paths are checked by
 * its constraint, `KnownOrder`.
 */
export type Order<T, S, Given> = S | NoInfer<FunctionOrder<T> | (Given & PathOrder)>;

/** The constraint on the `S` of an `Order`: a mistyped path in it is a compile error. */
export type KnownOrder<T, S> = (FunctionOrder<T> | PathOrder) & EachKnown<T, S>;

/** Reverses one selector of `sortBy`, so `null` and `undefined` come first. Ties keep their order. */
export function desc<T>(selector: Collated<Picker<T>>): Descending<Collated<Picker<T>>>;
export function desc<const P extends PathLike>(path: P): Descending<P>;
export function desc<const P extends PathLike>(path: Collated<P>): Descending<Collated<P>>;
export function desc<T>(selector: (item: T) => unknown): Descending<(item: T) => unknown>;
export function desc(selector: unknown): unknown {
  return { descending: selector };
}

/**
 * Makes `sortBy` sort text by the rules of a locale, with numbers by value, so `item2` comes before
 * `item10`. The default locale is the runtime's. Values that are not strings are sorted by
 * `compare`.
 */
export function collated<const P extends PathLike>(path: P, locale?: Collation): Collated<P>;
export function collated<T>(selector: Picker<T>, locale?: Collation): Collated<Picker<T>>;
export function collated(selector: unknown, locale?: unknown): unknown {
  if (isObject(locale) && typeof (locale as Intl.Collator).compare === 'function') {
    return { collated: selector, collator: locale };
  }
  const names = [locale ?? []].flat();
  if (!names.every((name) => typeof name === 'string')) {
    throw wrongType('a locale or an Intl.Collator', locale);
  }
  return { collated: selector, collator: new Intl.Collator(names, { numeric: true }) };
}

/** An `Order` at run time: how to read the sort key, and how to compare two keys. */
export interface Ordering {
  readonly read: Reader;
  readonly isDescending: boolean;
  readonly compare: typeof compare;
}

export function orderingOf(selector: unknown): Ordering {
  const reversed = (selector as Partial<Descending<unknown>> | undefined)?.descending;
  return { ...ascending(reversed ?? selector), isDescending: reversed !== undefined };
}

function ascending(selector: unknown): Omit<Ordering, 'isDescending'> {
  const { collated, collator } = (selector ?? {}) as {
    collated?: unknown;
    collator?: Intl.Collator;
  };
  if (!collator) return { read: quickReaderOf(selector), compare };
  return {
    read: quickReaderOf(collated),
    compare: (a, b) =>
      typeof a === 'string' && typeof b === 'string' ? collator.compare(a, b) : compare(a, b),
  };
}
