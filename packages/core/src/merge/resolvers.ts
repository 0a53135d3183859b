/** Ready-made ways for `mergeWith` and `mergeDeepWith` to settle a conflict. */
import { containerOf } from '../containers/container-of.js';
import { itemsFrom } from '../containers/inputs.js';
import type { Container, Kind } from '../containers/protocol.js';
import { occurrenceCounter } from '../equality/occurrences.js';

/** A list or set with `items` at its end; with `distinct`, just those that it lacks. */
export function extended(
  container: Container,
  target: object,
  items: unknown[],
  distinct = container.kind === 'set' && !container.family.persistent,
): object {
  if (distinct) {
    const timesSeen = occurrenceCounter();
    for (const item of itemsFrom(target)) timesSeen(item);
    items = items.filter((item) => !timesSeen(item));
  }
  if (items.length === 0) return target;
  return container.kind === 'list'
    ? container.insert(target, container.size(target), items)
    : container.setAll(target, items, items);
}

function joined<A, B>(kind: Kind, old: A, incoming: B, distinct?: true): A | B {
  const container = containerOf(old);
  if (container?.kind !== kind || containerOf(incoming)?.kind !== kind) return incoming;
  return extended(container, old as object, itemsFrom(incoming), distinct) as A;
}

/**
 * A resolver that concatenates two lists, keeping the old one's kind. Otherwise the new value wins.
 */
export function concatLists<A, B>(old: A, incoming: B): A | B {
  return joined('list', old, incoming);
}

/**
 * A resolver that appends the items that the old list lacks, by value. Otherwise the new value
 * wins.
 */
export function unionLists<A, B>(old: A, incoming: B): A | B {
  return joined('list', old, incoming, true);
}

/**
 * A resolver that concatenates strings and lists, and unites sets. Otherwise the new value wins.
 */
export function accumulate<A, B>(old: A, incoming: B): A | B {
  if (typeof old === 'string' && typeof incoming === 'string') return (old + incoming) as A;
  return joined(containerOf(old)?.kind === 'set' ? 'set' : 'list', old, incoming);
}
