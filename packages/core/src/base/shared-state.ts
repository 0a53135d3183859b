import type { Properties } from './classify.js';

/** One object for all copies of varve in a realm: `initial`, unless another copy came first. */
export function sharedState<State>(name: string, initial: State): State {
  const key = Symbol.for(name);
  const state = (globalThis as Properties)[key] ?? initial;
  Reflect.defineProperty(globalThis, key, { value: state });
  return state as State;
}
