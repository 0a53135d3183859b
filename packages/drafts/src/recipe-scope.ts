import { type Container, isObject, LimitError, ownContainer } from '#core';
import { draftableContainerOf } from './draftable.js';
import { Finisher, type FinishScope } from './finish/finisher.js';
import type { Memos } from './finish/memos.js';
import { Preview } from './finish/preview.js';
import { replacedAt } from './rules/kinds.js';
import { Sharing } from './rules/sharing.js';
import { type Origin, type Replaced, type State, stateOf } from './state.js';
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

  open(value: object, origin: Origin, replaced?: Replaced): State | undefined {
    const container = draftableContainerOf(value);
    // The draft of a `withMutations` is left to its own methods.
    if (!container || container.family.persistent !== !!ownContainer(value)) return undefined;
    return new (stateClassFor(container))(this, value, container, origin, replaced);
  }

  openChild(value: object, holder: State | undefined, replaced?: Replaced): State | undefined {
    const state = stateOf(value);
    // A draft in the base is an outer recipe's, and must stay as it is.
    if (holder?.origin === 'base')
      return this.open(state ? (currentValue(value) as object) : value, 'base');
    if (state) return state;
    // From now on the value can change through a draft, which the previews that hold it do not expect.
    this.memos?.noteChange(value);
    // Nothing inside a persistent value changes its kind.
    const old = ownContainer(value) ? undefined : replaced;
    return this.sharing.stateFor(value, holder, (origin) => this.open(value, origin, old));
  }

  sharedStateOf(value: unknown): State | undefined {
    return this.#sharing?.states.get(value);
  }

  isHandedOut(value: object): boolean {
    return !!this.#sharing?.handedOut.has(value);
  }

  replacedAt(holder: State, key: unknown, old: unknown): Replaced | undefined {
    return replacedAt(holder, key, old);
  }

  standsForBase(state: State): boolean {
    return this.sharing.standsForBase(state);
  }

  preview(state: State): object {
    return new Preview().finishInPlace(state, undefined, true) as object;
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
