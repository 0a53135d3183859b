/**
 * Tests that narrow a `Container` to one with more operations. They look for an operation, and not
 * for a tag, so they also work on the tables of earlier releases of varve.
 */
import type {
  Container,
  NamedContainer,
  OwnListContainer,
  OwnMapContainer,
  SortedContainer,
  StructContainer,
} from './protocol.js';

export function isOwnList(container: Container): container is OwnListContainer {
  return 'identicalRun' in container;
}

/** Whether it is varve's Map or SortedMap, and not a draft of one. */
export function isOwnMap(container: Container): container is OwnMapContainer | SortedContainer {
  return container.kind === 'map' && 'placeOf' in container;
}

export function isSorted(container: Container): container is SortedContainer {
  return 'comparatorOf' in container;
}

export function isNamed(container: Container): container is NamedContainer {
  return 'nameOf' in container;
}

export function isStructContainer(container: Container): container is StructContainer {
  return 'isTransient' in container;
}

/** The name of a Record, struct or registered class. Other values have none. */
export function typeNameOf(container: Container | undefined, value: unknown): string | undefined {
  return container && isNamed(container) ? container.nameOf(value as object) : undefined;
}

/** The function that orders a sorted collection's keys. Other values have none. */
export function keyOrderOf(
  container: Container | undefined,
  value: unknown,
): ((a: unknown, b: unknown) => number) | undefined {
  return container && isSorted(container) ? container.comparatorOf(value as object) : undefined;
}

/** Whether `key` is a transient field of a struct. */
export function isTransientField(container: Container, key: unknown): boolean {
  return isStructContainer(container) && container.isTransient(key);
}
