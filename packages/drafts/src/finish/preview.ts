/**
 * The value of a draft so far, for varve's functions and for getters (rule 5). Unlike `current`, it
 * accepts a struct that is invalid for the moment, and redoes only what changed since the last time.
 */
import { type Container, isMissing } from '#core';
import { uncheckedCopy } from '../rules/unchecked.js';
import type { Scope, State } from '../state.js';
import { Finisher, type FinishScope } from './finisher.js';
import { type Memo, Memos } from './memos.js';

function memosOf(scope: Scope): Memos {
  scope.memos ??= new Memos();
  return scope.memos;
}

/** The keys and slots that `memo` does not have right: all of them, if there is none. */
function slotsSince(memo: Memo | undefined, state: State): unknown[][] {
  const isRecord = state.container.kind === 'record';
  const slots = memo
    ? [...memo.staleKeys].map((key) => [key, state.slotAt(key)])
    : [...(state.slotsToFinish() ?? [])];
  return slots.filter(([key, slot]) => !isMissing(slot) || (isRecord && state.slots?.has(key)));
}

/** The finished slots of a state, and the keys of those that the next preview must finish again. */
interface Changes {
  readonly keys: unknown[];
  readonly values: unknown[];
  readonly staleKeys: Set<unknown>;
}

export class Preview extends Finisher {
  /** Marks the slot that is being finished as stale. */
  #markStale: (() => void) | undefined;
  #uncacheable = 0;

  override dependsOn(part: object, scope: Scope | undefined = this.scope): void {
    if (this.#markStale && scope) memosOf(scope).watch(part, this.#markStale);
  }

  override noteUncacheable(): void {
    this.#uncacheable++;
  }

  protected override checked(_: Container, record: object): object {
    return record;
  }

  protected override rebuild(state: State): object {
    if (state.guard) this.noteUncacheable();
    if (!state.container.family.persistent) return super.rebuild(state);
    const outer = this.#markStale;
    const memo = memosOf(state.scope).get(state);
    const changes: Changes = { keys: [], values: [], staleKeys: new Set() };
    for (const entry of slotsSince(memo, state)) {
      const key = entry[0];
      const before = this.#uncacheable;
      this.#markStale = () => memosOf(state.scope).noteChange(state, key);
      changes.keys.push(key);
      changes.values.push(this.slot(state, key, entry[1]));
      if (this.#uncacheable > before) changes.staleKeys.add(key);
    }
    const value = this.#assemble(state, memo, changes);
    this.#markStale = outer;
    return value;
  }

  #assemble(state: State, memo: Memo | undefined, { keys, values, staleKeys }: Changes): object {
    const scope = state.scope as FinishScope;
    const memos = memosOf(scope);
    const before = this.#uncacheable;
    this.#markStale = () => memos.noteChange(state);
    let value: object;
    try {
      value = memo
        ? state.container.setAll(memo.value, keys, values)
        : state.assemble(keys, values, this.renamedKeys(state));
    } catch (error) {
      if (state.container.kind !== 'record' || (error as Error).name !== 'ValidationError')
        throw error;
      scope.hasUnchecked = true;
      value = uncheckedCopy(state.container, memo?.value ?? state.base, keys, values);
      // A later preview starts afresh, so that it converts and checks these values.
      this.noteUncacheable();
    }
    if (this.#uncacheable === before) memos.set(state, { value, staleKeys });
    return value;
  }
}
