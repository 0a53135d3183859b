import { checkFunction } from '#core';
import { keyOfCall } from './call-key.js';
import { derived } from './derived.js';
import { recentCache } from './recent-cache.js';

/**
 * `fn`, with its results cached by `this` and the values of its arguments, where the order of a
 * Map or Set counts. It keeps the `max` most recently used (default 1,000), and no throw. A call
 * is linear in its arguments; a collection in which nothing can change is read only once.
 */
export function memoize<This, Args extends unknown[], Result>(
  fn: (this: This, ...args: Args) => Result,
  options?: { readonly max?: number | undefined },
): (this: This, ...args: Args) => Result {
  checkFunction(fn);
  const max = options?.max ?? 1000;
  if (!Number.isInteger(max) || max < 1)
    throw new RangeError('Expected max to be an integer from 1 up');
  const cached = recentCache(max);
  // A function is compared by identity, so one stands for each receiver without keeping it alive.
  const tokenOf = derived(() => () => {});
  return function (...args) {
    const receiver = Object(this) === this ? tokenOf(this as object) : this;
    const key = keyOfCall(receiver, args);
    const compute = (): Result => fn.apply(this, args);
    return key ? (cached(key, compute) as Result) : compute();
  };
}
