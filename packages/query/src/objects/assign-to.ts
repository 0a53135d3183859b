import {
  at,
  childOf,
  isObject,
  isPropertyKey,
  MISSING,
  type Properties,
  putProperty,
  wrongType,
} from '#core';
import { toItems } from '../arguments/items.js';

/**
 * Copies the listed `keys` from `source` to `instance`, and returns `instance`. It mutates by
 * assignment, so setters run. Keys that `source` lacks are skipped, and `source` can be anything
 * that `dig` reads. `__proto__` becomes an own property. O(number of keys).
 */
export function assignTo<T extends object>(
  instance: T,
  source: object,
  keys: Iterable<keyof NoInfer<T>> & object,
): T {
  if (!isObject(instance)) throw wrongType('an object to assign to', instance);
  if (!isObject(source)) throw wrongType('an object to read from', source);
  if (!isObject(keys)) throw wrongType('a list of keys', keys);
  // Read everything before writing, so that a bad key leaves the instance unchanged.
  const entries = Array.from(toItems(keys), (key) => {
    if (!isPropertyKey(key)) throw wrongType('a property key', key);
    return [key, childOf(source, key)] as const;
  });
  for (const [key, value] of entries) {
    if (value === MISSING) continue;
    if (key === '__proto__' && Object.isExtensible(instance)) {
      putProperty(instance as Properties, key, value);
    } else if (key === '__proto__' || !Reflect.set(instance, key, value)) {
      throw new TypeError(`Expected a property that can be assigned ${at([key])}`);
    }
  }
  return instance;
}
