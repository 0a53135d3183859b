import type { Properties } from '../base/classify.js';
import { hasOwn } from '../base/classify.js';
import { at } from '../base/describe.js';
import { PathError } from '../base/errors.js';
import { putProperty } from './plain.js';

export function keyClash(path: readonly unknown[]): PathError {
  return new PathError(`Expected distinct keys, but two collide ${at(path)}`, path);
}

/**
 * An object with these entries. It throws if a key is an object, or two keys become the same
 * string.
 */
export function toProperties(
  keys: readonly unknown[],
  values: readonly unknown[],
  where: () => unknown[] = () => [],
): Properties {
  const object: Properties = {};
  let allText = true;
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] as PropertyKey;
    allText &&= typeof key === 'string';
    if (!allText && Object(key) === key) {
      const path = [...where(), key];
      throw new PathError(`Expected a key that can name a property ${at(path)}`, path);
    }
    if (!allText && hasOwn(object, key)) throw keyClash([...where(), key]);
    putProperty(object, key, values[index]);
  }
  return object;
}
