/**
 * All that the other layers know about the drafts of `produce`. A draft stands for its current value:
 *
 * - A function that gives parts of its argument reads them through the container protocol, so they are drafts too.
 * - Any other function, and any that walks two values with one table, asks for `currentOf` first.
 *
 * A write through a draft's table gives a real value, so ask `containerOf` again for the result.
 */
import { sharedState } from '../base/shared-state.js';
import { CONTAINER } from './protocol.js';

/** The key of a draft's `DraftHandle`. */
export const DRAFT: unique symbol = /* @__PURE__ */ Symbol.for('varve.draft');

export interface DraftHandle {
  readonly hasEnded: boolean;
  current(): object;
}

/**
 * How many recipes are running, in any copy of varve. At zero, there is no need to look for drafts.
 */
export const recipes: { running: number } = /* @__PURE__ */ sharedState('varve.recipes', {
  running: 0,
});

function handleOf(value: unknown): DraftHandle | undefined {
  return (value as { [DRAFT]?: DraftHandle } | null | undefined)?.[DRAFT];
}

/** Whether `value` is a draft from varve's `produce`. O(1). */
export function isDraft(value: unknown): boolean {
  return !!handleOf(value);
}

/** Whether `value` is a draft whose recipe has ended. Any other use of such a draft throws. */
export function isEndedDraft(value: unknown): boolean {
  return !!handleOf(value)?.hasEnded;
}

/**
 * A draft's value so far, or else `value` itself. Unlike `current`, it does not throw for a struct
 * that is invalid for the moment.
 */
export function currentOf<T>(value: T): T {
  return (handleOf(value)?.current() ?? value) as T;
}

/** An array, and not the draft of a List, which only looks like one. */
export function isPlainArray(value: unknown): value is unknown[] {
  return Array.isArray(value) && !(value as { [CONTAINER]?: unknown })[CONTAINER];
}
