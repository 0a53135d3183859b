import { type Properties, symbolKeys } from '../base/classify.js';
import type { Container } from './protocol.js';

/** Keys and their values, as two fresh arrays of one length. */
export type Entries = [keys: unknown[], values: unknown[]];

/** The engine grows an array by half, and for a long one all that copying costs more than the walk. */
const LONG = 512;
const GROWTH = 16;

/** All children, or with `relative`, at least those that it does not share. */
export function entriesOf(container: Container, node: object, relative?: unknown): Entries {
  const plain = container.kind === 'object';
  const keys: unknown[] = plain ? Object.keys(node) : [];
  const values: unknown[] = plain ? Object.values(node) : [];
  let count = keys.length;
  const add = (value: unknown, key: unknown): void => {
    if (count >= LONG && count === keys.length) {
      keys.length = values.length = Math.min(count * GROWTH, container.size(node));
    }
    keys[count] = key;
    values[count++] = value;
  };
  if (plain) for (const key of symbolKeys(node)) add((node as Properties)[key], key);
  else container.walk(node, add, relative);
  if (count < keys.length) keys.length = values.length = count;
  return [keys, values];
}

/** The children that a writer may show: all but a struct's transient fields. */
export function shownEntries(container: Container, node: object): Entries {
  const [keys, values] = entriesOf(container, node);
  if (!container.isTransient) return [keys, values];
  const shown = (_: unknown, index: number): boolean => !container.isTransient?.(keys[index]);
  return [keys.filter(shown), values.filter(shown)];
}

export function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => Object.is(item, b[index]));
}
