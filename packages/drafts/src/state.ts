/**
 * What stands behind a draft. It never changes its base, and finishing never changes it, so
 * `current` is the same work as the end of a recipe.
 */
import { type Container, DRAFT, isObject, type Properties } from '#core';

/** One call of `produce`. */
export interface Scope {
  isOpen: boolean;
  /** The state of each assigned value that was read back, so that one stored twice stays one. */
  assigned: Map<object, State | undefined> | undefined;
  /** The state for a value, or `undefined` if that is no container that can have a draft. */
  open(value: object, isAssigned: boolean): State | undefined;
}

/** Gives the finished value for what `holder` keeps at `key`. */
export type Finish = (slot: unknown, holder: State, key: unknown) => unknown;

/** Marks an object that needs finishing. Whatever a state keeps unwrapped is as it was in the base. */
export class Child {
  value: object;
  state: State | undefined;
  /** What stood in this place. Where that has a persistent collection, the value takes its kind. */
  model: object | undefined;

  constructor(value: object, state: State | undefined, model?: object) {
    this.value = value;
    this.state = state;
    this.model = model;
  }
}

export function stateOf(value: unknown): State | undefined {
  return isObject(value) ? ((value as Properties)[DRAFT] as State | undefined) : undefined;
}

export abstract class State {
  declare readonly scope: Scope;
  declare readonly base: object;
  declare readonly container: Container;
  /** The base is a value that the recipe assigned, and so may hold drafts. */
  declare readonly isAssigned: boolean;
  declare draft: object;
  /** The last run that finished this state, and what it gave. */
  declare run: object | undefined;
  declare result: unknown;

  constructor(scope: Scope, base: object, container: Container, isAssigned: boolean) {
    this.scope = scope;
    this.base = base;
    this.container = container;
    this.isAssigned = isAssigned;
    this.run = this.result = undefined;
  }

  /** The base with the changes so far: the base itself, if they come to nothing. */
  abstract assemble(finish: Finish): object;

  /** For varve's own reads: the keys, and the child at one as the draft would give it. */
  abstract keys(): Iterable<unknown>;
  abstract childAt(key: unknown, notSet: unknown): unknown;
  abstract get size(): number;

  /** Keeps `slot` at `key`, which exists. */
  abstract keep(key: unknown, slot: Child): void;

  checkOpen(): void {
    if (!this.scope.isOpen) throw new TypeError('Expected an open draft, but its recipe has ended');
  }

  /** What a reader gets for `slot`. A container gets its draft on the first read. */
  reveal(slot: unknown, key: unknown): unknown {
    if (!isObject(slot)) return slot;
    if (slot instanceof Child) {
      if (!slot.state) {
        const { scope } = this;
        slot.state = scope.assigned?.get(slot.value) ?? scope.open(slot.value, true);
        scope.assigned = (scope.assigned ?? new Map()).set(slot.value, slot.state);
      }
      return slot.state?.draft ?? slot.value;
    }
    const state = (this.isAssigned && stateOf(slot)) || this.scope.open(slot, this.isAssigned);
    if (!state) return slot;
    this.keep(key, new Child(slot, state));
    return state.draft;
  }
}

/** What to keep for `value`, which takes the place of `old`. */
export function slotFor(value: unknown, old?: unknown): unknown {
  if (!isObject(value) || value === old) return value;
  const replaced = old instanceof Child ? (old.model ?? old.state?.base ?? old.value) : old;
  return new Child(value, stateOf(value), isObject(replaced) ? replaced : undefined);
}
