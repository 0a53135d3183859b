/** Reading the sources of a merge, and writing their entries over the target. */
import { containerOf, isKeyed } from '../containers/container-of.js';
import { toProperties } from '../containers/distinct-keys.js';
import { type Entries, entriesOf } from '../containers/entries.js';
import { entriesFrom } from '../containers/inputs.js';
import { type Container, MISSING } from '../containers/protocol.js';
import { occurrenceCounter } from '../equality/occurrences.js';

/** The entries of a keyed `source`. Those that `relative` shares may be left out. */
export function entriesFor(
  target: Container,
  container: Container,
  source: object,
  relative: unknown,
): Entries {
  const entries = entriesOf(container, source, relative);
  return container.kind === 'map' ? fitted(target, entries) : entries;
}

/** A Map's keys may be unfit to name properties, or collide once they do. */
function fitted(target: Container, entries: Entries): Entries {
  return target.kind === 'object' ? entriesOf(target, toProperties(...entries)) : entries;
}

/** The entries of any source, in batches of distinct keys: a list of pairs may repeat one. */
export function batchesFor(target: Container, source: unknown, relative: unknown): Entries[] {
  const container = containerOf(source);
  if (isKeyed(container)) return [entriesFor(target, container, source as object, relative)];
  const [keys, values] = entriesFrom(source);
  const batches: Entries[] = [];
  const timesSeen = occurrenceCounter();
  keys.forEach((key, index) => {
    const round = timesSeen(key);
    batches[round] ??= [[], []];
    batches[round][0].push(key);
    batches[round][1].push(values[index]);
  });
  return batches.map((batch) => fitted(target, batch));
}

/** Writes `resolve`'s answer for each entry, or gives `target` if none is new. It uses up `entries`. */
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
