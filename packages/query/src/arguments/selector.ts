import type { GetIn, PathLike } from '#core';

export type { Reader, Selector } from '#core';

/** What selector `S` picks from a `T`. */
export type Selected<T, S, NotSet = undefined> = S extends (item: T) => infer Result
  ? Result
  : GetIn<T, S, NotSet>;

/** The error that a mistyped path shows. */
interface NoSuchPath<Given> {
  readonly 'the items have nothing at this path': Given;
}

/** `S`, unless it is a path at which no `T` has anything. That is a compile error. */
export type Known<T, S> = S & NoInfer<Refusal<T, Bare<S>> | AtBound<T, Bare<S>>['refusal']>;

export type AllKnown<T, Selectors> = Selectors &
  NoInfer<{ [K in keyof Selectors]: Known<T, Selectors[K]> }>;

/** `AllKnown`, for at least one selector. A spread array passes, and is counted at run time. */
export type SomeKnown<T, Selectors> = AllKnown<T, Selectors> &
  NoInfer<Selectors extends readonly [] ? [selector: unknown] : unknown>;

/** `unknown`, unless one of the orders in the union `S` has a mistyped path. */
export type EachKnown<T, S> = UnlessRefused<Refusals<T, S>> | EachAtBound<T, S>['refusal'];

type EachAtBound<T, S> = T extends unknown ? { refusal: UnlessRefused<Refusals<T, S>> } : never;

type UnlessRefused<Refused> = [Refused] extends [never] ? unknown : NoSuchPath<Refused>;

/** Text paths are judged together, as `Known` judges them. */
type Refusals<T, S, Texts = Extract<S, string>> = S extends unknown
  ? unknown extends Refusal<T, S extends string ? Texts : Bare<S>>
    ? never
    : S
  : never;

/** `S` without `desc` and `collated` around it. */
type Bare<S> = S extends { descending: infer Inner } | { collated: infer Inner } ? Bare<Inner> : S;

/** Where `T` is a type parameter, TypeScript looks this up for its constraint. */
type AtBound<T, S> = T extends unknown ? { refusal: Refusal<T, S> } : never;

type Refusal<T, S> = [S] extends [PathLike]
  ? [T] extends [never]
    ? unknown
    : [GetIn<T, S, never>] extends [never]
      ? NoSuchPath<S>
      : unknown
  : unknown;
