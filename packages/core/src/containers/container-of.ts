import { isIterable, isObject, isPlain, tagOf } from '../base/classify.js';
import { builtInContainerOf } from './built-in.js';
import { immutableContainerOf } from './immutable.js';
import { instanceContainer, objectContainer } from './plain.js';
import { type Container, ownContainer } from './protocol.js';
import { valueTypeOf } from './value-types.js';

/** The protocol table for any container, or `undefined` for a leaf. */
export function containerOf(value: unknown): Container | undefined {
  if (!isObject(value)) return undefined;
  return ownContainer(value) ?? builtInContainerOf(value) ?? foreignContainerOf(value);
}

function foreignContainerOf(value: object): Container | undefined {
  const type = valueTypeOf(value);
  if (!type) return immutableContainerOf(value);
  return type.toData ? undefined : instanceContainer;
}

/**
 * Like `containerOf`, for a value that a path or an argument points at. It also opens React's
 * objects.
 */
export function containerAt(value: unknown): Container | undefined {
  const container = containerOf(value);
  return container ?? (isObject(value) && isPlain(value) ? objectContainer : undefined);
}

/** Like `containerAt`, for a value that is only read. It also opens the instances of any class. */
export function sourceContainerOf(value: unknown): Container | undefined {
  const container = containerAt(value);
  if (container || tagOf(value) !== 'Object' || isIterable(value)) return container;
  return valueTypeOf(value as object) ? undefined : objectContainer;
}

export function isKeyed(
  container: Container | undefined,
): container is Container & { readonly kind: 'object' | 'record' | 'map' } {
  return container !== undefined && container.kind !== 'list' && container.kind !== 'set';
}
