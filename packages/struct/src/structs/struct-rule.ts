import { Warmup } from '#core';
import { compileParse } from '../generated/compile-parse.js';
import { MAX_COMPILED_DEPTH } from '../generated/field-code.js';
import type { Definition } from '../instances/definition.js';
import { structCheck } from '../instances/struct-check.js';
import { remembering } from '../rules/remembering.js';
import type { Check, Rule } from '../rules/rule.js';

/** The rule of one struct class. It is compiled once it, or a type that holds it, has parsed often. */
export function structRule(definition: Definition, type: { prototype: object }): Rule {
  const ordinary = structCheck(definition, type.prototype, false);
  const warmup = new Warmup(() => compileParse(definition, type.prototype, ordinary));
  const check = remembering(ordinary, ordinary, (run, depth) =>
    run.raw && depth < MAX_COMPILED_DEPTH ? warmup.use() : undefined,
  );
  function compile(): Check | undefined {
    const generated = warmup.skip();
    return generated && remembering(generated, ordinary);
  }
  return { kind: 'struct', expected: definition.name, check, compile, type };
}
