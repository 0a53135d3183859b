import { isObject } from '../base/classify.js';
import { builtInContainerOf } from './built-in.js';
import { immutableContainerOf } from './immutable.js';
import { type Container, ownContainer } from './protocol.js';

/** The protocol table for any container, or `undefined` for a leaf. */
export function containerOf(value: unknown): Container | undefined {
  if (!isObject(value)) return undefined;
  return ownContainer(value) ?? builtInContainerOf(value) ?? immutableContainerOf(value);
}

export function isKeyed(
  container: Container | undefined,
): container is Container & { readonly kind: 'object' | 'record' | 'map' } {
  return container !== undefined && container.kind !== 'list' && container.kind !== 'set';
}
