/** Reading the sources of a merge. */
import { containerOf, isKeyed } from '../containers/container-of.js';
import { toProperties } from '../containers/distinct-keys.js';
import { type Entries, entriesOf } from '../containers/entries.js';
import { entriesFrom } from '../containers/inputs.js';
import type { Container } from '../containers/protocol.js';
import { occurrenceCounter } from '../equality/occurrences.js';

/** The entries of a keyed `source`. Those that `relative` shares may be left out. */
export function entriesFor(
  target: Container,
  container: Container,
  source: object,
  relative: unknown,
): Entries {
  const entries = entriesOf(container, source, relative);
  return container.kind === 'map' ? withKeysFitFor(target, entries) : entries;
}

/**
 * A plain target needs property names. This refuses Map keys that cannot be names, or that would
 * collide as names.
 */
function withKeysFitFor(target: Container, entries: Entries): Entries {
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
  return batches.map((batch) => withKeysFitFor(target, batch));
}
