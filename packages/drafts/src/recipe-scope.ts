import { type Container, isObject, LimitError, ownContainer } from '#core';
import { draftableContainerOf } from './draftable.js';
import { Finisher, type FinishScope } from './finish/finisher.js';
import type { Memos } from './finish/memos.js';
import { Preview } from './finish/preview.js';
import { modelFor } from './rules/kinds.js';
import { Sharing } from './rules/sharing.js';
import { type Model, type Origin, type State, stateOf } from './state.js';
import { ArrayState } from './states/array-state.js';
import { NativeTableState } from './states/native-table-state.js';
import { ObjectState } from './states/object-state.js';
import { SequenceState } from './states/sequence-state.js';
import { VarveTableState } from './states/varve-table-state.js';

/** `value` as it is so far, checked, and with nothing in it that the recipe can still change. */
export function currentValue(value: unknown): unknown {
  try {
    return new Finisher(undefined, true).search.finish(value);
  } catch (error) {
    // An assigned value that is cyclic cannot be copied, but it can be shared.
    if (error instanceof LimitError) return new Finisher().search.finish(value);
    throw error;
  }
}

function stateClassFor({ kind, family }: Container) {
  if (kind === 'object' || kind === 'record') return ObjectState;
  if (kind === 'list') return family.persistent ? SequenceState : ArrayState;
  return family.persistent ? VarveTableState : NativeTableState;
}

/** One call of `produce`. It gives each value its state. */
export class RecipeScope implements FinishScope {
  isOpen = true;
  showsValues = false;
  methodCalls = 0;
  lastAnswer: readonly [State, unknown] | undefined;
  hasUnchecked = false;
  memos: Memos | undefined;
  readonly #base: unknown;
  #sharing: Sharing | undefined;

  constructor(base: unknown) {
    this.#base = base;
  }

  get sharing(): Sharing {
    this.#sharing ??= new Sharing(this.#base);
    return this.#sharing;
  }

  open(value: object, origin: Origin, model?: Model): State | undefined {
    const container = draftableContainerOf(value);
    // The draft of a `withMutations` is left to its own methods.
    if (!container || container.family.persistent !== !!ownContainer(value)) return undefined;
    return new (stateClassFor(container))(this, value, container, origin, model);
  }

  openChild(value: object, holder: State | undefined, model?: Model): State | undefined {
    const state = stateOf(value);
    // A draft in the base is an outer recipe's, and must stay as it is.
    if (holder?.origin === 'base')
      return this.open(state ? (currentValue(value) as object) : value, 'base');
    if (state) return state;
    if (holder?.origin === 'separate' || ownContainer(value)) return this.open(value, 'separate');
    const known = this.sharedStateOf(value);
    if (known && this.sharing.shares(known)) return known;
    if (known || this.isHandedOut(value)) return this.open(value, 'separate', model);
    const opened = this.open(value, 'shared', model);
    if (opened) this.sharing.states.set(value, opened);
    this.memos?.noteChange(value);
    return opened;
  }

  sharedStateOf(value: unknown): State | undefined {
    return this.#sharing?.states.get(value);
  }

  isHandedOut(value: object): boolean {
    return !!this.#sharing?.handedOut.has(value);
  }

  modelFor(holder: State, key: unknown, old: unknown): Model | undefined {
    return modelFor(holder, key, old);
  }

  standsForBase(state: State): boolean {
    return this.sharing.standsForBase(state);
  }

  preview(state: State): object {
    return new Preview().placed(state, undefined, true) as object;
  }

  asKey(value: unknown): unknown {
    if (!isObject(value)) return value;
    try {
      return currentValue(value);
    } catch {
      // A struct may be invalid for the moment. Any other error comes again.
      return new Preview().search.finish(value);
    }
  }
}
