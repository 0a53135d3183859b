import type { Entries } from '../containers/entries.js';
import { type Container, MISSING } from '../containers/protocol.js';

/**
 * Writes the result of `resolve` for each entry, or returns `target` itself if nothing changes. It
 * overwrites the arrays of the entries as it goes.
 */
export function overlay(
  container: Container,
  target: object,
  [keys, values]: Entries,
  resolve: (current: unknown, incoming: unknown, key: unknown) => unknown,
): object {
  let changes = 0;
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    const current = container.get(target, key, MISSING);
    const next = resolve(current, values[index], key);
    if (Object.is(next, current)) continue;
    keys[changes] = key;
    values[changes++] = next;
  }
  return changes
    ? container.setAll(target, keys.slice(0, changes), values.slice(0, changes))
    : target;
}
