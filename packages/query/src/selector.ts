import { follow, type GetIn, keysOf, type MISSING, type PathLike } from '#core';

/** Picks a value from an item: a function, or a path. */
export type Selector<T> = ((item: T) => unknown) | PathLike;

/** What selector `S` picks from a `T`. */
export type Selected<T, S, NotSet = undefined> = S extends (item: T) => infer Result
  ? Result
  : GetIn<T, S, NotSet>;

/** The error that a mistyped path shows. */
interface NoSuchPath<Given> {
  readonly 'the items have nothing at this path': Given;
}

/** `S`, unless it is a path at which no `T` has anything. That is a compile error. */
export type Known<T, S> = S &
  NoInfer<Refusal<T, S extends { descending: infer Inner } ? Inner : S>>;

export type AllKnown<T, Selectors> = Selectors &
  NoInfer<{ [K in keyof Selectors]: Known<T, Selectors[K]> }>;

type Refusal<T, S> = [S] extends [PathLike]
  ? [T] extends [never]
    ? unknown
    : [GetIn<T, S, never>] extends [never]
      ? NoSuchPath<S>
      : unknown
  : unknown;

export type Reader = (item: unknown) => unknown;

/** Where an item lacks the path, the reader gives `notSet`. */
export function readerOf(selector: unknown, notSet?: typeof MISSING): Reader {
  if (typeof selector === 'function') return selector as Reader;
  const keys = keysOf(selector);
  return (item) => follow(item, keys, notSet);
}

/** For the queries that take one selector, so that a second is not ignored in silence. */
export function soleReader(selectors: readonly unknown[], notSet?: typeof MISSING): Reader {
  if (selectors.length !== 1) throw new TypeError('Expected exactly one selector');
  return readerOf(selectors[0], notSet);
}
