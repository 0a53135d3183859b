import { generate, quote } from '#core';
import type { Check, Rule } from '../rules/rule.js';
import { Constants, MAX_COMPILED_DEPTH } from './field-code.js';

/** Gives the result of the one variant that a plain object's tag names, or else `undefined`. */
export function compileDispatch(key: string, variants: [unknown, Rule][]): Check | undefined {
  const constants = new Constants();
  const cases = variants.map(([tag, rule]) => {
    const check = constants.nameFor(rule.compiled?.() ?? rule.check);
    return `case ${constants.nameFor(tag)}: return ${check}(input, run, depth);`;
  });
  return generate(
    { constants: constants.values },
    `const [${constants.values.map((_, index) => `c${index}`)}] = constants, base = Object.prototype;
    return (input, run, depth) => {
      if (typeof input !== 'object' || input === null || depth >= ${MAX_COMPILED_DEPTH}) return;
      if (input.constructor !== Object || ${quote(key)} in base) return;
      if (Object.getPrototypeOf(input) !== base) return;
      switch (input[${quote(key)}]) { ${cases.join('')} }
    };`,
  );
}
