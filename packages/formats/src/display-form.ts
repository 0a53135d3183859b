import { isObject, isUntagged, leafContents, leafData, ownContainer, tagOf } from '#core';
import type { Output } from './output.js';

/**
 * Converts a leaf for the JSON, YAML and XML writers:
 * - A registered leaf becomes its data.
 * - Bytes become a `Uint8Array`, and other typed arrays become arrays.
 * - A URL or RegExp becomes text.
 * - An invalid date throws. Anything else is returned unchanged.
 */
export function displayForm(node: unknown, output: Output, depth: number): unknown {
  const value = leafData(node);
  if (!isObject(value) || Array.isArray(value) || ownContainer(value) || isUntagged(value))
    return value;
  const contents = leafContents(value);
  if (Number.isNaN(contents)) throw output.fault(depth, 'Expected a valid date');
  if (!isObject(contents)) return typeof contents === 'string' ? contents : value;
  return tagOf(contents) === 'Uint8Array' ? contents : Array.from(contents);
}
