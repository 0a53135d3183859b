/**
 * A struct's check for raw input, spelled out as code, so that each read and call has a place of its
 * own which the engine can specialise. It only skips work that is sure to pass, and hands all else
 * to the field's own check there and then. So it never starts over, and has no messages of its own.
 */

import { generate, listOfLeaf, MAX_COMPILED_FIELDS, nodeOf, quote } from '#core';
import { assemble, validated } from '../instances/assemble.js';
import type { Definition } from '../instances/definition.js';
import { own } from '../instances/read-fields.js';
import type { Check } from '../rules/rule.js';
import { INVALID } from '../rules/run.js';
import { Constants, codeFor, MAX_COMPILED_DEPTH, remembered } from './field-code.js';

/**
 * `check` is the rule's own, and `general` the same without this code. `undefined` where code cannot
 * be generated, or the keys need more than a lookup.
 */
export function compile(
  definition: Definition,
  prototype: object,
  check: Check,
  general: Check,
): Check | undefined {
  const { layout, rules, keys, isLoose, unknownKeys, validate } = definition;
  if (keys.length > MAX_COMPILED_FIELDS || isLoose || unknownKeys !== 'ignore') return undefined;
  const constants = new Constants();
  // Only a name that the prototype has, by nature or by pollution, needs the slow test.
  const reads = keys
    .map(quote)
    .map((key, slot) => `let v${slot} = ${key} in base ? own(input, ${key}) : input[${key}];`);
  const fields = rules.map((rule, slot) =>
    codeFor(
      rule,
      { value: `v${slot}`, depth: 'depth', key: quote(keys[slot] as string) },
      constants,
      'checks',
    ),
  );
  const values = `[${keys.map((_, slot) => `v${slot}`)}]`;
  const body = `${reads.join('')} ${fields.join('\n')}
    if (run.issues.length > before) break checks;
    Maker ??= layout.makerOf(prototype);
    result = Maker ? Object.freeze(new Maker(${values})) : assemble(definition, prototype, ${values});
    ${validate ? 'result = validated(definition, result, run, depth);' : ''}`;
  const scope = {
    own,
    NO_ITEMS: [],
    nodeOf,
    listOfLeaf,
    assemble,
    validated,
    INVALID,
    definition,
    layout,
    prototype,
    check,
    general,
  };
  return generate(
    { scope, constants: constants.values },
    `const { ${Object.keys(scope)} } = scope, base = Object.prototype;
    const [${constants.values.map((_, index) => `c${index}`)}] = constants;
    let Maker;
    return (input, run, depth) => {
      if (typeof input !== 'object' || input === null || depth >= ${MAX_COMPILED_DEPTH}) return general(input, run, depth);
      // Having read a property, the engine knows the shape, and so the prototype at no cost.
      input.constructor;
      if (Object.getPrototypeOf(input) !== base || input[Symbol.toStringTag] !== undefined) return general(input, run, depth);
      let result;
      ${remembered('input', 'check', 'depth', `${keys.length}`, 'checks', body)}
      return result;
    };`,
  );
}
