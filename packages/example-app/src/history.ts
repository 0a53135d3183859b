import { List } from 'varve';

/** Whole versions are cheap to keep: each shares all but its edit with the one before. */
export interface History<Value> {
  readonly past: List<Value>;
  readonly present: Value;
  readonly future: List<Value>;
}

export function start<Value>(present: Value): History<Value> {
  return { past: List(), present, future: List() };
}

export function commit<Value>(history: History<Value>, next: Value): History<Value> {
  // A write that changes nothing returns its input, so it takes no undo step.
  if (next === history.present) return history;
  return { past: history.past.push(history.present), present: next, future: List() };
}

export function undo<Value>(history: History<Value>): History<Value> {
  const { past, present, future } = history;
  const previous = past.last();
  if (previous === undefined) return history;
  return { past: past.pop(), present: previous, future: future.push(present) };
}

export function redo<Value>(history: History<Value>): History<Value> {
  const { past, present, future } = history;
  const next = future.last();
  if (next === undefined) return history;
  return { past: past.push(present), present: next, future: future.pop() };
}
