/**
 * One run over the drafts, which turns them into ordinary values. It changes nothing that a draft shows.
 *
 * `MAX_DEPTH` levels must fit on the stack. So here, in `Preview` and in `Search`, a level takes few calls,
 * and those use no array destructuring, which makes a frame large.
 */
import { type Container, isObject, MAX_DEPTH, relocated, tooDeep } from '#core';
import { inKindOf, withKindsOf } from '../rules/kinds.js';
import type { Sharing } from '../rules/sharing.js';
import { checkedAgain } from '../rules/unchecked.js';
import {
  Child,
  type KeySlot,
  type RenamedKeys,
  type Replaced,
  type Scope,
  type State,
} from '../state.js';
import { isImmerDraft } from './foreign.js';
import { REENTERED, Search, type SearchHost, UNDER_WAY } from './search.js';

/** One call of `produce`, as a run sees it. */
export interface FinishScope extends Scope {
  readonly sharing: Sharing;
  /** An unchecked copy of a struct has been made. */
  hasUnchecked: boolean;
}

export class Finisher implements SearchHost {
  /** The recipe that has ended. The drafts of an outer one then stay as they are. */
  readonly ended: Scope | undefined;
  /** The recipe whose state is being finished. */
  scope: FinishScope | undefined;
  /** Whether assigned values are copied, so that later writes to them do not show in the result. */
  copiesAssigned: boolean;
  depth = 0;
  /** How many persistent containers lie above. */
  persistentDepth = 0;
  #search: Search | undefined;

  constructor(ended?: FinishScope, copiesAssigned = false) {
    this.ended = this.scope = ended;
    this.copiesAssigned = copiesAssigned;
  }

  /** Most recipes assign no object, and need none. */
  get search(): Search {
    this.#search ??= new Search(this);
    return this.#search;
  }

  /** For `Preview`: the result depends on this state or assigned value. */
  dependsOn(_part: object, _scope?: Scope): void {}

  /** For `Preview`: the result could change with no write to any draft, so it cannot be cached. */
  noteUncacheable(): void {}

  /** Gives `copy`. If the recipe is still running, it may store that copy, which rule 2 must then know. */
  noteCopy<T extends object>(copy: T): T {
    if (!this.ended) this.scope?.sharing.handedOut.add(copy);
    return copy;
  }

  /** The value of `state` in a place where it `replaced` something. `isMoved` says that the recipe stored the draft itself there. */
  finishInPlace(state: State, replaced: Replaced | undefined, isMoved: boolean): unknown {
    if (this.ended && state.scope !== this.ended) return withKindsOf(replaced, state.draft);
    const { base, container } = state;
    if (container.family.persistent || (!replaced && state.sample === base))
      return this.state(state);
    // A draft has a kind of its own, which beats a guess.
    const place = isMoved && replaced?.isGuess ? undefined : replaced;
    const sample = place?.sample(container.kind) ?? (isMoved ? state.sample : base);
    if (sample === base) {
      return withKindsOf(place === state.replaced ? undefined : place, this.state(state));
    }
    this.persistentDepth++;
    const value = this.state(state);
    this.persistentDepth--;
    return inKindOf(sample, value);
  }

  state(state: State): object {
    state.checkOpen();
    this.dependsOn(state, state.scope);
    if (!state.isTouched) state.result = state.base;
    else if (state.run === this) this.noteUncacheable();
    else {
      const outerScope = this.scope;
      this.#enter(state);
      this.#leave(state, this.rebuild(state));
      this.scope = outerScope;
    }
    if (state.result === UNDER_WAY || state.result === REENTERED) {
      state.result = REENTERED;
      return state.base;
    }
    const isRevokedLater = this.persistentDepth > 0 && isImmerDraft(state.base);
    return (isRevokedLater ? this.search.finish(state.result) : state.result) as object;
  }

  #enter(state: State): void {
    if (++this.depth > MAX_DEPTH) throw tooDeep();
    const scope = state.scope as FinishScope;
    this.scope = scope;
    this.persistentDepth += +state.container.family.persistent;
    state.run = this;
    state.result = UNDER_WAY;
    if (state.guard) {
      // This comes first, since a lost write may be the one that makes a struct valid.
      state.refresh();
      state.guard.check((moved) => !scope.standsForBase(moved));
    }
  }

  #leave(state: State, rebuilt: object): void {
    const { base, container, origin } = state;
    const persistentLevels = +container.family.persistent;
    const result =
      origin === 'base' ? rebuilt : this.finishAssigned(container, rebuilt, origin === 'shared');
    // A copy of a cycle would still lead back to the old value.
    if (state.result === REENTERED && result !== base) throw tooDeep();
    state.result = result === base || persistentLevels ? result : this.noteCopy(result);
    this.persistentDepth -= persistentLevels;
    this.depth--;
  }

  /** The last step for any container that the recipe assigned. */
  finishAssigned(container: Container, value: object, isShared: boolean): object {
    if (container.kind === 'record' && this.scope?.hasUnchecked)
      return this.checked(container, value);
    return isShared && this.copiesAssigned ? container.setAll(value, [], []) : value;
  }

  protected checked(container: Container, record: object): object {
    return checkedAgain(container, record);
  }

  protected rebuild(state: State): object {
    const keys: unknown[] = [];
    const values: unknown[] = [];
    for (const entry of state.slotsToFinish() ?? []) {
      const key = entry[0];
      const slot = entry[1];
      const value = isObject(slot) ? this.slot(state, key, slot) : slot;
      if (slot instanceof Child && slot.isRead && value === slot.value) continue;
      keys.push(key);
      values.push(value);
    }
    return state.assemble(keys, values, this.renamedKeys(state));
  }

  protected renamedKeys(holder: State): RenamedKeys {
    const slots = holder.keysToFinish();
    if (!slots) return undefined;
    const renamed = new Map<unknown, unknown>();
    const { copiesAssigned } = this;
    // A native table finds its keys by identity, so they must not be copied without need.
    this.copiesAssigned = false;
    for (let at = 0; at < slots.length; at++) {
      const { key, slot } = slots[at] as KeySlot;
      const finished = this.slot(holder, slot instanceof Child ? slot.value : slot, slot);
      if (finished !== key) renamed.set(key, finished);
    }
    this.copiesAssigned = copiesAssigned;
    return renamed;
  }

  protected slot(holder: State, key: unknown, slot: unknown): unknown {
    try {
      if (slot instanceof Child) {
        const { value, state, replaced } = slot;
        if (!state) return this.search.finish(value, true, replaced);
        const result = this.finishInPlace(state, replaced, value === state.draft);
        // The base may hold an outer recipe's draft, which stays if it is unchanged.
        return slot.isRead && holder.origin === 'base' && result === state.base ? value : result;
      }
      if (holder.origin === 'base') return slot;
      const replaced = holder.replaced?.child(holder.container.kind, key);
      return this.search.finish(slot, holder.origin === 'shared', replaced);
    } catch (error) {
      throw relocated(error, [key]);
    }
  }
}
