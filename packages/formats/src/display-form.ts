import { isObject, leafContents, tagOf } from '#core';
import type { Output } from './output.js';

/**
 * A built-in leaf as formats for people show it: bytes as a `Uint8Array`, other typed arrays as
 * arrays, and a URL or RegExp as text. Anything else, a valid date too, stays as it is.
 */
export function displayForm(value: unknown, output: Output, depth: number): unknown {
  const contents = isObject(value) ? leafContents(value) : undefined;
  if (Number.isNaN(contents)) throw output.fault(depth, 'Expected a valid date');
  if (!isObject(contents)) return typeof contents === 'string' ? contents : value;
  return tagOf(contents) === 'Uint8Array' ? contents : Array.from(contents);
}
