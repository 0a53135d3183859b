import { COMPILE_AFTER } from '#core';
import { compile } from '../generated/compile-parse.js';
import { MAX_COMPILED_DEPTH } from '../generated/field-code.js';
import type { Definition } from '../instances/definition.js';
import { structCheck } from '../instances/struct-check.js';
import { remembering } from '../rules/remembering.js';
import type { Check, Rule } from '../rules/rule.js';

/** The rule of one struct class. Once it has parsed often, or a type that holds it has, it gets code. */
export function structRule(definition: Definition, type: { prototype: object }): Rule {
  const plain = structCheck(definition, type.prototype, false);
  let uses = 0;
  let generated: Check | undefined;

  function compiled(): Check | undefined {
    if (uses === Infinity) return generated;
    uses = Infinity;
    generated = compile(definition, type.prototype, check, remembering(plain, undefined, check));
    return generated;
  }

  const check = remembering(plain, (run, depth) => {
    if (!run.raw || depth >= MAX_COMPILED_DEPTH) return undefined;
    return generated ?? (uses++ < COMPILE_AFTER ? undefined : compiled());
  });
  return { kind: 'struct', expected: definition.name, check, compiled, type };
}
