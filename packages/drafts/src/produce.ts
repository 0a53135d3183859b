import {
  type AnyFunction,
  checkFunction,
  type Holds,
  isObject,
  type Kind,
  type Shaped,
  tagOf,
} from '#core';
import { Finisher, snapshot } from './finish.js';
import { RecipeScope } from './recipe-scope.js';
import { Child, slotFor, stateOf } from './state.js';
import type { Current, Draft } from './types.js';

// biome-ignore lint/suspicious/noConfusingVoidType: a recipe with no `return` has this type
type Outcome<T> = T | Draft<T> | undefined | void;

type Recipe<T, Args extends unknown[] = []> = (draft: Draft<T>, ...args: Args) => Outcome<T>;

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
export function produce(...given: unknown[]): unknown {
  const recipe = checkFunction(given[given.length > 1 ? 1 : 0]) as AnyRecipe;
  if (given.length > 1) return run(given[0], recipe);
  return (base: unknown, ...args: unknown[]) => run(base, (draft) => recipe(draft, ...args));
}

function run(given: unknown, recipe: AnyRecipe): unknown {
  // The draft of an outer recipe stays as it is.
  const base = stateOf(given) ? snapshot(given) : given;
  const scope = new RecipeScope();
  const root = isObject(base) ? scope.open(base, false) : undefined;
  try {
    const returned = recipe(root ? root.draft : base);
    if (isObject(returned) && tagOf(returned) === 'Promise') {
      throw new TypeError('Expected a synchronous recipe, got a promise');
    }
    const finisher = new Finisher(scope);
    const result = root ? finisher.state(root) : base;
    if (returned === undefined || returned === root?.draft) return result;
    if (result !== base) {
      throw new TypeError('Expected a recipe to change its draft or to return a value, not both');
    }
    const slot = slotFor(returned, base);
    return slot instanceof Child ? finisher.child(slot, scope) : slot;
  } finally {
    scope.isOpen = false;
  }
}

/** The value that `draft` has so far, which later changes leave alone. It costs what has been touched. */
export function current<D>(draft: D): Current<D> {
  return snapshot(draft) as Current<D>;
}

/** `value` itself, with the type that a property of a draft takes. */
export function castDraft<T>(value: T): Draft<T> {
  return value as Draft<T>;
}
