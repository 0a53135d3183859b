import { isObject, isPlain, type Properties, symbolKeys } from './classify.js';
import type { Container } from './protocol.js';

/** Keys and their values, as two fresh arrays of one length. */
export type Entries = [keys: unknown[], values: unknown[]];

/** How far ahead a key is looked for among a relative's, which mostly come in the same order. */
const LOOKAHEAD = 4;

/** All children, or with `relative`, at least those that it does not share. */
export function entriesOf(container: Container, node: object, relative?: unknown): Entries {
  const plain = container.kind === 'object';
  const keys: unknown[] = plain ? Object.keys(node) : [];
  const values: unknown[] = plain ? Object.values(node) : [];
  const add = (value: unknown, key: unknown): void => {
    keys.push(key);
    values.push(value);
  };
  if (plain) for (const key of symbolKeys(node)) add((node as Properties)[key], key);
  else container.walk(node, add, relative);
  return plain && isObject(relative) && isPlain(relative)
    ? unshared([keys, values], relative)
    : [keys, values];
}

/** Drops the entries that `relative` has too, as far as that shows without a lookup by name. */
function unshared([keys, values]: Entries, relative: object): Entries {
  const otherKeys = Object.keys(relative);
  const otherValues = Object.values(relative);
  const kept: Entries = [[], []];
  for (let index = 0, next = 0; index < keys.length; index++) {
    let at = next;
    while (at < next + LOOKAHEAD && at < otherKeys.length && otherKeys[at] !== keys[index]) at++;
    const found = at < otherKeys.length && otherKeys[at] === keys[index];
    if (found) next = at + 1;
    if (found && Object.is(otherValues[at], values[index])) continue;
    kept[0].push(keys[index]);
    kept[1].push(values[index]);
  }
  return kept;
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
