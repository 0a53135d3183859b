import type { FromJS } from './conversion-types.js';
import { toCollections } from './family.js';

/**
 * Turns arrays, plain objects, and native Maps and Sets into Lists, Maps and Sets, at every depth.
 * It does not look inside any other value, nor convert a native Map's keys. O(n).
 */
export function fromJS<T>(value: T): FromJS<T>;
export function fromJS(value: unknown, reviver?: unknown): unknown {
  if (typeof reviver === 'function') throw new TypeError('Expected no reviver: fromJS takes none');
  return toCollections(value);
}
