import { isStructContainer } from './narrow.js';
import type { Container } from './protocol.js';

/** Keys and their values, as two fresh arrays of one length. */
export type Entries = [keys: unknown[], values: unknown[]];

/**
 * From `LONG` entries on, we grow the arrays ourselves, `GROWTH` times at once. The engine adds
 * only half each time, and all that copying would cost more than the walk.
 */
const LONG = 512;
const GROWTH = 16;

/** The keys and values of `node`. It may leave out those that it shares with `relative`. */
export function entriesOf(container: Container, node: object, relative?: unknown): Entries {
  if (container.entries && (relative === undefined || !container.family.persistent)) {
    return container.entries(node);
  }
  const keys: unknown[] = [];
  const values: unknown[] = [];
  let count = 0;
  const add = (value: unknown, key: unknown): void => {
    if (count >= LONG && count === keys.length) {
      keys.length = values.length = Math.min(count * GROWTH, container.size(node));
    }
    keys[count] = key;
    values[count++] = value;
  };
  container.walk(node, add, relative);
  if (count < keys.length) keys.length = values.length = count;
  return [keys, values];
}

export function indexesUpTo(count: number): number[] {
  const indexes = new Array<number>(count);
  for (let index = 0; index < count; index++) indexes[index] = index;
  return indexes;
}

/** The children that may be written as text: all but a struct's transient fields. */
export function shownEntries(container: Container, node: object): Entries {
  const [keys, values] = entriesOf(container, node);
  if (!isStructContainer(container)) return [keys, values];
  const shown = (_: unknown, index: number): boolean => !container.isTransient(keys[index]);
  return [keys.filter(shown), values.filter(shown)];
}

export function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!Object.is(a[index], b[index])) return false;
  return true;
}
