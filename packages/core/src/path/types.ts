/**
 * The types of paths. Each follows the one path that it is given, and never lists all the paths of
 * a type, so recursive types cost no more than others. Where the keys are not known, neither is
 * the value: it is `unknown`.
 */
import type { Holds } from '../containers/protocol.js';
import type { each } from './each.js';
import type { Absent, KeyOf, Place, Slot, Step, ValueAt } from './step-types.js';
import type { ParseText } from './text-types.js';

/** Text such as `a.b[0]`, an array or List of keys, or the result of `path` or `pointer`. */
export type PathLike =
  | string
  | readonly unknown[]
  | { readonly keys: readonly unknown[] }
  | Holds<'list', number, unknown>;

/** The keys of path `P`: a tuple, as far as they are known. */
export type KeysOf<P> = P extends string
  ? ParseText<P>
  : P extends readonly unknown[]
    ? P
    : P extends { readonly keys: infer Keys extends readonly unknown[] }
      ? Keys
      : readonly unknown[];

type Read<Places, Keys> = Keys extends readonly []
  ? Places
  : Keys extends readonly [infer K, ...infer Rest]
    ? Read<ReadStep<Places, K>, Rest>
    : Place<unknown>;

/** The wildcard visits only what is there. */
type ReadStep<Places, K> = Exclude<StepFrom<Places, K>, IsEach<K> extends true ? Absent : never>;

type IsEach<K> = unknown extends K ? false : [K] extends [typeof each] ? true : false;

type StepFrom<Places, K> = Places extends Place<infer T> ? Step<T, K> : Absent;

/** What reading path `P` of `T` gives, where `NotSet` stands in for an absent value. */
export type GetIn<T, P, NotSet = undefined> =
  // The condition on `T` lets TypeScript go by a type parameter's constraint.
  T extends Settled<Read<Place<T>, KeysOf<P>>> ? ValueAt<Read<Place<T>, KeysOf<P>>, NotSet> : never;

/**
 * Always `unknown`, but unresolved while `T` holds a type parameter. That delays `GetIn`, so a
 * generic caller's declarations show that public name instead of these helper types.
 */
type Settled<T> = [T] extends [never] ? unknown : unknown;

/** The text paths that an editor should suggest for a partly typed `P`. */
export type Suggested<T, P> = P extends string
  ? Read<Place<T>, KeysOf<P>> extends Absent
    ? Completions<T, P>
    : AfterDot<T, P>
  : never;

type AfterDot<T, P> = P extends `${string}.` | '' ? Completions<T, P> : never;

type Completions<T, Rest, Done extends string = ''> = Rest extends `${infer Name}.${infer More}`
  ? Completions<T, More, `${Done}${Name}.`>
  : `${Done}${PlainName<KeyOf<GetIn<T, Done extends `${infer Parent}.` ? Parent : '', never>>>}`;

/** The keys that can follow a dot. */
type PlainName<K> = K extends string
  ? string extends K
    ? never
    : Exclude<K, '' | `${string}${'.' | '[' | ']'}${string}`>
  : never;

type Write<Slots, Keys> = Keys extends readonly []
  ? Slots
  : Keys extends readonly [infer K, ...infer Rest]
    ? Write<WriteStep<ValueAt<Slots>, K>, Rest>
    : Slot<unknown>;

type WriteStep<T, K> =
  IsVacant<T> extends true ? Slot<unknown> : Extract<Step<T, K>, Slot<unknown>>;

/**
 * A write replaces `null` and `undefined` with a container. If the type is only those, any key is
 * allowed below it.
 */
type IsVacant<T> = unknown extends T ? false : [T] extends [null | undefined] ? true : false;

type InputAt<Slots> = Slots extends Slot<unknown, infer Input> ? Input : never;

/** The type of the value at path `P` of `T`, when there is one. */
export type Stored<T, P> = ValueAt<Write<Slot<T>, KeysOf<P>>>;

/** What may be written at path `P` of `T`. */
export type Accepted<T, P> = InputOf<T, P> | AtBound<T, P>['input'];

type InputOf<T, P> = InputAt<Write<Slot<T>, KeysOf<P>>>;

/**
 * Makes writes work in generic code. No value is assignable to a conditional type on a type
 * parameter, but TypeScript resolves a property of this type with the constraint of `T`. For any
 * other `T` it allows nothing new.
 */
type AtBound<T, P> = T extends unknown
  ? {
      input: unknown extends InputOf<T, P> ? never : InputOf<T, P>;
      path: unknown extends InputOf<T, P> ? never : Refusal<BadKeys<T, KeysOf<P>>>;
    }
  : never;

/** The error that a write to an unknown key shows. */
export interface NoSuchKey<Given, Expected> {
  readonly 'the path has a key that the type lacks': [given: Given, expected: Expected];
}

type BadKeys<T, Keys> = Keys extends readonly [infer K, ...infer Rest]
  ? BadKeysFrom<T, K, Rest>
  : never;

/** Checks each member of a union of keys. A wide type, such as `symbol`, need not match. */
type BadKeysFrom<T, K, Rest> = [WriteStep<T, K>] extends [never]
  ? NoSuchKey<K, KeyOf<T>>
  : BadLiterals<T, K> | BadKeys<ValueAt<WriteStep<T, K>>, Rest>;

type BadLiterals<T, K> = K extends string
  ? [WriteStep<T, K>] extends [never]
    ? NoSuchKey<K, KeyOf<T>>
    : never
  : never;

type Refusal<Errors> = [Errors] extends [never] ? unknown : Errors;

/** `P`, if `T` can be written at that path; a compile error otherwise. */
export type Checked<T, P> = [P] extends [string]
  ? NoInfer<
      | Writable<T, P>
      | ([BadKeys<T, KeysOf<P>>] extends [never] ? AfterDot<T, P> : Completions<T, P>)
    >
  : Writable<T, P>;

type Writable<T, P> = P & NoInfer<Refusal<BadKeys<T, KeysOf<P>>> | AtBound<T, P>['path']>;

/** `undefined`, if there may be nothing at path `P` of `T`. */
type Gap<T, P> = Absent extends Read<Place<T>, KeysOf<P>> ? undefined : never;

/** An updater that gets `undefined` for a missing value. Returning that changes nothing. */
export type Updater<T, P> = (value: Stored<T, P> | Gap<T, P>) => Accepted<T, P> | Gap<T, P>;

/** An updater that gets `notSet` for a missing value. */
export type UpdaterWithDefault<T, P> = (value: Stored<T, P>) => Accepted<T, P>;

/** What may be added to the list at path `P` of `T`. */
export type Appendable<T, P> = ItemFor<Stored<T, P>>;

type ItemFor<T> = unknown extends T ? unknown : IsVacant<T> extends true ? unknown : ItemOf<T>;

type ItemOf<T> = T extends readonly (infer Item)[]
  ? Item
  : T extends { push: unknown; values(): Iterable<infer Item> }
    ? Item
    : never;
