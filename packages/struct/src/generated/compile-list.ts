import { isPlainArray, listOfPacked, packedCopy } from '#core';
import type { Check, Rule } from '../rules/rule.js';
import { INVALID } from '../rules/run.js';
import { fieldCode } from './field-code.js';
import { Scope } from './scope.js';

/** A faster check for a list of `item`s in raw input. What is not an array goes to `fallback`. */
export function compileList(item: Rule, fallback: Check): Check | undefined {
  const scope = new Scope({ INVALID, fallback, isPlainArray, listOfPacked, packedCopy });
  return scope.evaluate(`
    return (input, run, depth) => {
      if (!isPlainArray(input)) return fallback(input, run, depth);
      const items = packedCopy(input), before = run.issues.length;
      run.enter(depth, items.length);
      for (let index = 0; index < items.length; index++) {
        let item = items[index];
        ${fieldCode(item, 'item', 'index', scope)}
        items[index] = item;
      }
      return run.issues.length > before || run.isFull ? INVALID : listOfPacked(items);
    };`);
}
