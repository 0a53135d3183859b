/** Running a class's getters and methods on a draft. They were written for Lists, not for their drafts. */
import { type AnyFunction, CONTAINER, currentOf, ownContainer, type Properties } from '#core';
import { draftContainer } from '../draft-container.js';
import { asValue, Child, type State } from '../state.js';

type Code = (this: unknown, ...args: unknown[]) => unknown;

/**
 * Runs a getter, or a Record's method. Its `this` gives the persistent values as they are so far,
 * and works each out only when it is read.
 */
export function callOnValues(state: State, code: Code, args: unknown[]): unknown {
  const { scope, draft } = state;
  const standIn = new Proxy(draft as Properties, {
    get: (_, key) =>
      key === CONTAINER ? draftContainer(state, asValue) : asValue((draft as Properties)[key]),
  });
  const { showsValues } = scope;
  // An object among the arguments may lead back into the recipe, which expects drafts.
  scope.showsValues = args.every((arg) => Object(arg) !== arg);
  try {
    const result = code.apply(standIn, args);
    return result !== standIn ? result : ownContainer(state.base) ? currentOf(draft) : draft;
  } finally {
    scope.showsValues = showsValues;
  }
}

/** A registered class's method or setter may change its object, so it runs on the draft itself. */
export function methodOnDraft({ scope }: State, code: AnyFunction): Code {
  return function (...args) {
    scope.methodCalls++;
    try {
      return (code as Code).apply(this, args);
    } finally {
      if (--scope.methodCalls === 0) scope.lastAnswer = undefined;
    }
  };
}

/** Gives `answer`, the result of a change to a collection's draft, and notes it for `refuseAnswer`. */
export function answered<T>(state: State, answer: T): T {
  if (state.scope.methodCalls > 0 && ownContainer(state.sample)) {
    state.scope.lastAnswer = [state, answer];
  }
  return answer;
}

/** In `this.items = this.items.push(x)`, the method expects a List, and gets a length. */
export function refuseAnswer(
  { scope }: State,
  key: PropertyKey,
  old: unknown,
  value: unknown,
): void {
  const [state, answer] = scope.lastAnswer ?? [];
  if (!(old instanceof Child) || old.state !== state || !Object.is(value, answer)) return;
  throw new TypeError(
    `Expected a collection for ${String(key)}: in a recipe, a method gets its draft, which changes in place as a native one does`,
  );
}
