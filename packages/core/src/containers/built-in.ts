import { isObject, isPlain, tagOf } from '../base/classify.js';
import { nativeMapContainer, nativeSetContainer } from './native.js';
import { arrayContainer, objectContainer } from './plain.js';
import type { Container } from './protocol.js';

/** The table for an array, a plain object, or a native Map or Set. */
export function builtInContainerOf(value: unknown): Container | undefined {
  if (!isObject(value)) return undefined;
  if (Array.isArray(value)) return arrayContainer;
  if (isPlain(value)) return objectContainer;
  const tag = tagOf(value);
  return tag === 'Map' ? nativeMapContainer : tag === 'Set' ? nativeSetContainer : undefined;
}
