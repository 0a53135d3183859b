import { containerOf, isKeyed } from '../containers/container-of.js';
import { convert } from '../containers/convert.js';
import { toProperties } from '../containers/distinct-keys.js';
import { ownContainer } from '../containers/protocol.js';
import type { ToJS } from './conversion-types.js';

/**
 * Turns Maps and Records into plain objects, and Lists and Sets into arrays, at every depth. Plain
 * and native parts with nothing to convert are shared. It throws a `PathError` where two keys
 * would collide, or a key is an object. O(n).
 */
export function toJS<T>(value: T): ToJS<T> {
  return convert(value, containerOf, (container, source, keys, values, changed, where) => {
    if (!container.family.persistent && !ownContainer(source)) {
      return changed ? container.build(source, keys, values) : source;
    }
    return isKeyed(container) ? toProperties(keys, values, where) : values;
  }) as ToJS<T>;
}
