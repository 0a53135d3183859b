/**
 * The value of a draft so far, for varve's functions and for getters (rule 5). Unlike `current`, it
 * accepts a struct that is invalid for the moment, and redoes only what changed since the last time.
 */
import { type Container, isMissing } from '#core';
import { uncheckedCopy } from '../rules/unchecked.js';
import type { Scope, State } from '../state.js';
import { Finisher, type FinishScope } from './finisher.js';
import { Memos } from './memos.js';

function memosOf(scope: Scope): Memos {
  scope.memos ??= new Memos();
  return scope.memos;
}

export class Preview extends Finisher {
  /** Marks the slot that is being finished as stale. */
  #markStale: (() => void) | undefined;
  #unsettled = 0;

  override dependsOn(part: object, scope: Scope | undefined = this.scope): void {
    if (this.#markStale && scope) memosOf(scope).watch(part, this.#markStale);
  }

  override noteUnsettled(): void {
    this.#unsettled++;
  }

  protected override checked(_: Container, record: object): object {
    return record;
  }

  protected override rebuild(state: State): object {
    if (state.guard) this.noteUnsettled();
    if (!state.container.family.persistent) return super.rebuild(state);
    const scope = state.scope as FinishScope;
    const memos = memosOf(scope);
    const memo = memos.get(state);
    const outer = this.#markStale;
    const isRecord = state.container.kind === 'record';
    const [keys, values]: [unknown[], unknown[]] = [[], []];
    const staleKeys = new Set<unknown>();
    const slots = memo
      ? [...memo.staleKeys].map((key) => [key, state.slotAt(key)])
      : (state.slotsToFinish() ?? []);
    for (const [key, slot] of slots) {
      if (isMissing(slot) && !(isRecord && state.slots?.has(key))) continue;
      const before = this.#unsettled;
      this.#markStale = () => memos.noteChange(state, key);
      keys.push(key);
      values.push(this.slot(state, key, slot));
      if (this.#unsettled > before) staleKeys.add(key);
    }

    const before = this.#unsettled;
    this.#markStale = () => memos.noteChange(state);
    let value: object;
    try {
      value = memo
        ? state.container.setAll(memo.value, keys, values)
        : state.assemble(keys, values, this.keyFinisher(state));
    } catch (error) {
      if (!isRecord || (error as Error).name !== 'ValidationError') throw error;
      scope.hasUnchecked = true;
      value = uncheckedCopy(state.container, memo?.value ?? state.base, keys, values);
      // A later preview starts afresh, so that it converts and checks these values.
      this.noteUnsettled();
    }
    if (this.#unsettled === before) memos.set(state, { value, staleKeys });
    this.#markStale = outer;
    return value;
  }
}
