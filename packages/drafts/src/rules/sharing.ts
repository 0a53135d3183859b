/**
 * Rule 1: a plain value that a recipe stores in two places is one thing, and so has one state.
 * Rule 2: a persistent value has a state for each place. So has all that is inside one, and all
 * that comes from the base, `current` or `original`.
 */
import { entriesOf, isObject, ownContainer } from '#core';
import { draftableContainerOf } from '../draftable.js';
import { type Origin, type State, stateOf } from '../state.js';

function objectsIn(root: unknown): Set<unknown> {
  const found = new Set([root]);
  // A Set's iterator reaches what is added on the way.
  for (const node of found) {
    const container = isObject(node) && !stateOf(node) && draftableContainerOf(node);
    if (!container) continue;
    for (const child of entriesOf(container, node)[1]) if (isObject(child)) found.add(child);
  }
  return found;
}

export class Sharing {
  /** By assigned value. */
  readonly states: Map<unknown, State> = new Map();
  /** What `current` and `original` have given. */
  readonly handedOut: WeakSet<object> = new WeakSet();
  readonly #base: unknown;
  #inBase: Set<unknown> | undefined;

  constructor(base: unknown) {
    this.#base = base;
  }

  /** The state for an assigned `value`, or for a part of the assigned `holder`. `open` makes a new one. */
  stateFor(
    value: object,
    holder: State | undefined,
    open: (origin: Origin) => State | undefined,
  ): State | undefined {
    if (ownContainer(value) || holder?.origin === 'separate' || this.handedOut.has(value)) {
      return open('separate');
    }
    const known = this.states.get(value);
    if (known) return this.shares(known) ? known : open('separate');
    const state = open('shared');
    if (state) this.states.set(value, state);
    return state;
  }

  /**
   * Whether other places that hold the base of `state` share that state. It takes a search of the
   * recipe's base, so ask only once a second place has turned up.
   */
  shares(state: State): boolean {
    if (state.origin !== 'shared') return false;
    this.#inBase ??= objectsIn(this.#base);
    return !this.#inBase.has(state.base);
  }

  /**
   * Whether `state` is right for every place that holds its base: they share it, or it has no writes.
   * Finishing it would tell too, but that checks its structs, and it may be under way.
   */
  standsForBase(state: State): boolean {
    // Avoid the search if possible. After it, shared states may form a cycle, so they go first.
    return this.#inBase
      ? this.shares(state) || state.isOnlyRead
      : state.isOnlyRead || this.shares(state);
  }
}
