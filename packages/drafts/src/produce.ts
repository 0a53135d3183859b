import {
  type AnyFunction,
  checkFunction,
  type Holds,
  isObject,
  type Kind,
  recipes,
  type Shaped,
} from '#core';
import { draftableContainerOf } from './draftable.js';
import { Finisher } from './finish/finisher.js';
import { currentValue, RecipeScope } from './recipe-scope.js';
import { ReplacedValues } from './rules/kinds.js';
import { watchRoot } from './rules/root-instance.js';
import { stateOf } from './state.js';
import type { Current, Draft } from './types.js';

// biome-ignore lint/suspicious/noConfusingVoidType: a recipe with no `return` has this type
type Outcome<T> = T | Draft<T> | undefined | void;

type Recipe<T, Args extends unknown[] = []> = (draft: Draft<T>, ...args: Args) => Outcome<T>;

/** Generic code cannot show that a `Draft<T>` is a `T`, so it may give its draft the base's own type. */
type AnnotatedRecipe<T> = (draft: T) => Outcome<T>;

/** `T`, or the same with `readonly` anywhere. */
type Readable<T> = T extends AnyFunction | Holds<Kind, unknown, unknown> | Shaped<unknown, unknown>
  ? T
  : T extends Map<infer K, infer V>
    ? ReadonlyMap<K, Readable<V>>
    : T extends Set<infer Member>
      ? ReadonlySet<Readable<Member>>
      : T extends (infer Item)[]
        ? readonly Readable<Item>[]
        : { readonly [K in keyof T]: Readable<T[K]> };

type AnyRecipe = (draft: unknown, ...args: unknown[]) => unknown;

/**
 * Lets `recipe` change a draft of `base` by assignment, and gives the new value: `base` itself, if
 * nothing changed. The recipe may return a replacement instead. Each step costs O(log n) in a
 * persistent container, and a plain one that changes is copied once.
 *
 * Given just a recipe, it gives a function `(base, ...args)`, fit to be a reducer or an updater.
 */
export function produce<T>(base: T, recipe: Recipe<NoInfer<T>>): T;
export function produce<T, Args extends unknown[] = []>(
  recipe: Recipe<NoInfer<T>, Args>,
): (base: T, ...args: Args) => T;
export function produce<D, Args extends unknown[]>(
  recipe: (draft: D, ...args: Args) => Outcome<NoInfer<D>>,
): <T extends Readable<Current<D>>>(base: T, ...args: Args) => T;
export function produce<T>(base: T, recipe: AnnotatedRecipe<NoInfer<T>>): T;
export function produce(...given: unknown[]): unknown {
  const recipe = checkFunction(given[given.length > 1 ? 1 : 0]) as AnyRecipe;
  if (typeof given[2] === 'function') {
    throw new TypeError('Expected no patch listener: call diff(base, result) for the patches');
  }
  if (given.length > 1) return run(given[0], recipe);
  return (base: unknown, ...args: unknown[]) => run(base, (draft) => recipe(draft, ...args));
}

/** By its `then`, since a polyfill's promise may have no tag. State with such a field is still state. */
function isPromise(value: unknown): boolean {
  if (!isObject(value) || stateOf(value) || draftableContainerOf(value)) return false;
  return typeof (value as PromiseLike<unknown>).then === 'function';
}

function run(given: unknown, recipe: AnyRecipe): unknown {
  // The draft of an outer recipe stays as it is.
  const base = stateOf(given) ? currentValue(given) : given;
  const scope = new RecipeScope(base);
  const root = isObject(base) ? scope.open(base, 'base') : undefined;
  const checkRoot = root ? undefined : watchRoot(base);
  recipes.running++;
  try {
    const draft = root ? root.draft : base;
    const returned = recipe(draft);
    if (isPromise(returned)) throw new TypeError('Expected a synchronous recipe, got a promise');
    const isReplaced = returned !== undefined && returned !== draft;
    checkRoot?.(isReplaced);
    const finisher = new Finisher(scope);
    const result = root ? finisher.state(root) : base;
    if (!isReplaced) return result;
    if (!Object.is(result, base)) {
      throw new TypeError('Expected a recipe to change its draft or to return a value, not both');
    }
    if (returned === base) return base;
    return finisher.search.finish(
      returned,
      true,
      root && new ReplacedValues([root.base], root.base),
    );
  } finally {
    scope.isOpen = false;
    recipes.running--;
  }
}

/** The value that `draft` has so far, which later changes leave alone. It costs what has been touched. */
export function current<D>(draft: D): Current<D> {
  return currentValue(draft) as Current<D>;
}

/**
 * The value that `draft` was made from: a part of the base, or the value that the recipe assigned.
 * Anything that is no draft is returned as it is. O(1).
 */
export function original<D>(draft: D): Current<D> {
  const state = stateOf(draft);
  if (!state) return draft as Current<D>;
  state.checkOpen();
  if (state.origin === 'base') (state.scope as RecipeScope).sharing.handedOut.add(state.base);
  return state.base as Current<D>;
}

/** `value` itself, with the type that a property of a draft takes. */
export function castDraft<T>(value: T): Draft<T> {
  return value as Draft<T>;
}
