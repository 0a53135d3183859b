/** Calls to the `equals` and `hashCode` of other libraries, which recurse without our limits. */
import { immutableBrandOf, isObject, isPlain, type ValueObject } from '../base/classify.js';
import { tooDeep, tooMany } from '../base/limits.js';

/** Immutable.js visits a shared part each time it occurs. It takes seconds over this many. */
const MAX_VISITS = 100_000_000;

const weights = /* @__PURE__ */ new WeakMap<object, number>();

/** How many nodes Immutable.js would visit. A lazy `Seq` counts as one. */
function weightOf(value: unknown): number {
  if (!isObject(value) || isPlain(value)) return 1;
  let weight = weights.get(value) ?? 0;
  if (!weight && immutableBrandOf(value)) {
    // Through `toSeq`, since a Record's subclass may have `entries` of its own.
    for (const [key, child] of (value as { toSeq(): Map<unknown, unknown> }).toSeq().entries()) {
      weight += weightOf(child) + (isObject(key) && key !== child ? weightOf(key) : 0);
    }
    weights.set(value, weight);
  }
  return weight + 1;
}

/**
 * Runs `call`, a method of `value`. It throws a `LimitError` instead of hanging or overflowing the
 * stack.
 */
export function withinLimits<Result>(value: ValueObject, call: () => Result): Result {
  try {
    if (weightOf(value) > MAX_VISITS) throw tooMany(MAX_VISITS, 'nodes');
    return call();
  } catch (error) {
    // Immutable.js calls `valueOf` on all that it holds, and Temporal's values refuse that.
    if (error instanceof TypeError && weights.has(value)) {
      throw new TypeError(`Expected contents that Immutable.js can compare: ${error.message}`, {
        cause: error,
      });
    }
    throw /call stack size|too much recursion/.test((error as Error)?.message) ? tooDeep() : error;
  }
}
