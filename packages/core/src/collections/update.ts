import { bound } from './collection.js';

interface Updatable {
  get(key: never, notSet: unknown): unknown;
  set(key: never, value: never): unknown;
}

type Updater = (value: unknown) => unknown;

/** The three forms of `update`: `(updater)`, `(key, updater)` and `(key, notSet, updater)`. */
export function update(target: Updatable, args: readonly unknown[]): unknown {
  const updater = bound(args.at(-1) as Updater);
  if (args.length === 1) return updater(target);
  const current = target.get(args[0] as never, args.length > 2 ? args[1] : undefined);
  const next = updater(current);
  return Object.is(next, current) ? target : target.set(args[0] as never, next as never);
}
