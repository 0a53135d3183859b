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
 * Mutates `instance`, and returns it: assigns each of `keys` that `source` has, so setters run.
 * `source` is read as by `dig`. `__proto__` becomes an own property. O(number of keys).
 */
export function assignTo<T extends object>(
  instance: T,
  source: object,
  keys: Iterable<keyof NoInfer<T>> & object,
): T {
  if (!isObject(instance)) throw wrongType('an object to assign to', instance);
  if (!isObject(source)) throw wrongType('an object to read from', source);
  if (!isObject(keys)) throw wrongType('a list of keys', keys);
  // All is read first, so that a bad key leaves the instance as it was.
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
