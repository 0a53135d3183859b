import { isMapOrSet, isObject, isPlainData, tagOf } from '../base/classify.js';
import { registeredTypeOf } from '../base/registry.js';
import { isPlainArray } from './drafts.js';
import { nativeMapContainer, nativeSetContainer } from './native.js';
import { arrayContainer, objectContainer } from './plain.js';
import { type Container, ownContainer } from './protocol.js';

/**
 * The table for an array, a plain object, or a native Map or Set. A draft of a List is no array.
 */
export function builtInContainerOf(value: unknown): Container | undefined {
  if (!isObject(value)) return undefined;
  if (Array.isArray(value)) return isPlainArray(value) ? arrayContainer : undefined;
  if (isPlainData(value)) return objectContainer;
  if (!isMapOrSet(value) || ownContainer(value) || registeredTypeOf(value)) return undefined;
  return tagOf(value) === 'Map' ? nativeMapContainer : nativeSetContainer;
}
