import type { Absent, GetterOf, KeyOf, Step, ValueAt } from './step-types.js';

/**
 * The result of `safe`: a `T`, which may be missing if `Optional`. Read a property to go one step
 * deeper, or call it to get the value.
 *
 * Under `noUncheckedIndexedAccess`, TypeScript adds `undefined` to each step whose key the type
 * does not list, as on `unknown`. No step is ever `undefined`: write `?.` there, or use `dig`.
 */
export type Safe<T, Optional extends boolean = false> = {
  (): T | (Optional extends true ? undefined : never);
  <NotSet>(notSet: NotSet): T | (Optional extends true ? NotSet : never);
} & Steps<T, Optional, Names<T>> &
  Steps<T, Optional, ListedNames<Names<T>>>;

type Steps<T, Optional extends boolean, Name extends PropertyKey> = {
  readonly [K in Name]: Safe<ValueAt<Step<T, K>>, IsOptional<Step<T, K>, Optional>>;
};

type IsOptional<Places, Already> = Absent extends Places ? true : Already;

type Names<T> = unknown extends T ? string : Exclude<NamesIn<T> | GetterOf<T>, symbol | 'then'>;

type NamesIn<T> = T extends object ? ([keyof T] extends [never] ? string : KeyOf<T>) : never;

/** Keys that must be declared one by one, even though an index signature covers them. */
type ListedNames<Name> =
  (string extends Name ? FunctionMember : never) | (number extends Name ? SmallIndex : never);

/** Every function has these, and they would hide an index signature. */
type FunctionMember = Extract<keyof CallableFunction | keyof typeof Object.prototype, string>;

/** Spelt out, so that `[0]` needs no `?.` under `noUncheckedIndexedAccess`. */
type SmallIndex = -1 | 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
