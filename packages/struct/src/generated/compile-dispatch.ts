import { quote } from '#core';
import type { Check, Rule } from '../rules/rule.js';
import { fastestCheckOf, MAX_COMPILED_DEPTH } from './field-code.js';
import { Scope } from './scope.js';

/**
 * A `switch` on a union's tag, which raw input has under `key`. The check that it gives returns
 * `undefined` unless the input is a plain object with the tag of one of `variants`.
 */
export function compileDispatch(key: string, variants: [unknown, Rule][]): Check | undefined {
  const scope = new Scope({ base: Object.prototype });
  const cases = variants.map(
    ([tag, rule]) =>
      `case ${scope.add(tag)}: return ${scope.add(fastestCheckOf(rule))}(input, run, depth);`,
  );
  return scope.evaluate(`
    return (input, run, depth) => {
      if (typeof input !== 'object' || input === null || depth >= ${MAX_COMPILED_DEPTH}) return;
      if (input.constructor !== Object || ${quote(key)} in base) return;
      if (Object.getPrototypeOf(input) !== base) return;
      switch (input[${quote(key)}]) { ${cases.join('')} }
    };`);
}
