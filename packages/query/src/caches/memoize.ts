import { checkFunction } from '#core';
import { keyOfCall } from './call-key.js';
import { derived } from './derived.js';
import { recentCache } from './recent-cache.js';

/**
 * Wraps `fn` so that its results are cached by `this` and by the values of the arguments. The order
 * of a Map or Set counts. It keeps the `max` most recently used results (default 1,000), and does
 * not cache a call that throws.
 *
 * A call is linear in the size of its arguments, but a deeply immutable collection is read only
 * once.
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
  // Each `this` gets a token in the key, so the cache does not keep it alive. Tokens are functions,
  // which `equals` compares by identity.
  const tokenOf = derived(() => () => {});
  return function (...args) {
    const receiver = Object(this) === this ? tokenOf(this as object) : this;
    const key = keyOfCall(receiver, args);
    const compute = (): Result => fn.apply(this, args);
    return key ? (cached(key, compute) as Result) : compute();
  };
}
