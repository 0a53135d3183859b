import { isPropertyKey } from '#core';

/**
 * A Standard Schema's paths hold property keys only. A Set's member or a Map's key may be anything,
 * so at such a step the path ends, and points at the collection.
 */
export function propertyPath(path: readonly unknown[]): PropertyKey[] {
  const end = path.findIndex((key) => !isPropertyKey(key));
  return path.slice(0, end < 0 ? undefined : end) as PropertyKey[];
}
