import { isObject, isUntagged, leafContents, leafData, ownContainer, tagOf } from '#core';
import type { Output } from './output.js';

/**
 * A leaf as formats for people show it: a registered one as its data, bytes as a `Uint8Array`, other
 * typed arrays as arrays, and a URL or RegExp as text. Anything else, a valid date too, stays.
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
