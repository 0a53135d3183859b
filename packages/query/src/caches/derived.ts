import { checkFunction, isDraft, wrongType } from '#core';

/**
 * `fn`, run once for each instance. The result is kept outside the instance and goes when it does,
 * so frozen records work. It suits what cannot change: a mutation goes unseen. O(1) once cached.
 */
export function derived<T extends object, Result>(
  fn: (instance: T) => Result,
): (instance: T) => Result {
  checkFunction(fn);
  const results = new WeakMap<T, Result>();
  return (instance) => {
    if (!results.has(instance)) {
      // A draft changes, and ends with its recipe.
      if (isDraft(instance)) return fn(instance);
      if (Object(instance) !== instance) throw wrongType('an object', instance);
      results.set(instance, fn(instance));
    }
    return results.get(instance) as Result;
  };
}
