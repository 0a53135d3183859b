import { MAX_COMPILED_FIELDS, quote } from '#core';
import { assemble, validated } from '../instances/assemble.js';
import type { Definition } from '../instances/definition.js';
import { ownValue } from '../instances/read-fields.js';
import type { Check, Rule } from '../rules/rule.js';
import { INVALID } from '../rules/run.js';
import { fieldCode, MAX_COMPILED_DEPTH } from './field-code.js';
import { Scope } from './scope.js';

/**
 * A faster `structCheck` for raw input. Each field gets its own property read and its own call,
 * which the engine can specialise. Input that is not a plain object goes to `fallback`.
 * Returns `undefined` for a type that has to look at every key of its input.
 */
export function compileParse(
  definition: Definition,
  prototype: object,
  fallback: Check,
): Check | undefined {
  const { layout, rules, keys, isLoose, unknownKeys, validate } = definition;
  if (keys.length > MAX_COMPILED_FIELDS || isLoose || unknownKeys !== 'ignore') return undefined;
  const scope = new Scope({
    INVALID,
    base: Object.prototype,
    assemble,
    definition,
    fallback,
    layout,
    ownValue,
    prototype,
    validated,
  });
  const literals = keys.map(quote);
  // A plain object can only inherit a key that Object.prototype has, so only those need `ownValue`.
  const reads = literals.map(
    (key, slot) => `let v${slot} = ${key} in base ? ownValue(input, ${key}) : input[${key}];`,
  );
  const checks = literals.map((key, slot) =>
    fieldCode(rules[slot] as Rule, `v${slot}`, key, scope),
  );
  const values = `[${keys.map((_, slot) => `v${slot}`)}]`;
  // The unused read of `constructor` tells the engine the input's shape, which makes
  // `getPrototypeOf` free.
  return scope.evaluate(`
    let Struct;
    return (input, run, depth) => {
      if (typeof input !== 'object' || input === null || depth >= ${MAX_COMPILED_DEPTH}) return fallback(input, run, depth);
      input.constructor;
      if (Object.getPrototypeOf(input) !== base || input[Symbol.toStringTag] !== undefined) return fallback(input, run, depth);
      if (run.isFull) return INVALID;
      const before = run.issues.length;
      run.enter(depth, ${keys.length});
      ${reads.join('')} ${checks.join('')}
      if (run.issues.length > before) return INVALID;
      Struct ??= layout.constructorFor(prototype);
      const record = Struct ? Object.freeze(new Struct(${values})) : assemble(definition, prototype, ${values});
      return ${validate ? 'validated(definition, record, run, depth)' : 'record'};
    };`);
}
