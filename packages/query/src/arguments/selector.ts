/** The types of selectors, which make a mistyped path a compile error. */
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

/** The selector `S`. A path that no `T` has is a compile error. */
export type Known<T, S> = S & NoInfer<Refusal<T, Bare<S>> | AtBound<T, Bare<S>>['refusal']>;

/** `Known`, for each selector of a tuple. */
export type AllKnown<T, Selectors> = Selectors &
  NoInfer<{ [K in keyof Selectors]: Known<T, Selectors[K]> }>;

/** `AllKnown`, for at least one selector. A spread array passes, and is counted at run time. */
export type SomeKnown<T, Selectors> = AllKnown<T, Selectors> &
  NoInfer<Selectors extends readonly [] ? [selector: unknown] : unknown>;

/** `unknown`, unless one of the orders in the union `S` has a mistyped path. */
export type EachKnown<T, S> = UnlessRefused<Refusals<T, S>> | EachAtBound<T, S>['refusal'];

type EachAtBound<T, S> = T extends unknown ? { refusal: UnlessRefused<Refusals<T, S>> } : never;

type UnlessRefused<Refused> = [Refused] extends [never] ? unknown : NoSuchPath<Refused>;

/** The mistyped members of `S`. Its text paths are checked as one union, as `Known` does. */
type Refusals<T, S, Texts = Extract<S, string>> = S extends unknown
  ? unknown extends Refusal<T, S extends string ? Texts : Bare<S>>
    ? never
    : S
  : never;

/** `S` without `desc` and `collated` around it. */
type Bare<S> = S extends { descending: infer Inner } | { collated: infer Inner } ? Bare<Inner> : S;

/**
 * Makes the check work in generic code: TypeScript resolves a property of this type with the
 * constraint of `T`, where a bare conditional type would stay unresolved.
 */
type AtBound<T, S> = T extends unknown ? { refusal: Refusal<T, S> } : never;

/** `NoSuchPath` if `S` is a path that no `T` has, and otherwise `unknown`. */
type Refusal<T, S> = [S] extends [PathLike]
  ? [T] extends [never]
    ? unknown
    : [GetIn<T, S, never>] extends [never]
      ? NoSuchPath<S>
      : unknown
  : unknown;
