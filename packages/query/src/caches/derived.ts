import { checkFunction, isDraft, wrongType } from '#core';

/**
 * Wraps `fn` so that it runs once for each object. The result is kept in a WeakMap, so frozen
 * records work, and it is collected with the object. Use it on immutable values: a mutation does
 * not clear the cache. O(1) once cached.
 */
export function derived<T extends object, Result>(
  fn: (instance: T) => Result,
): (instance: T) => Result {
  checkFunction(fn);
  const results = new WeakMap<T, Result>();
  return (instance) => {
    if (!results.has(instance)) {
      // A draft is mutable and short-lived, so its result is not cached.
      if (isDraft(instance)) return fn(instance);
      if (Object(instance) !== instance) throw wrongType('an object', instance);
      results.set(instance, fn(instance));
    }
    return results.get(instance) as Result;
  };
}
