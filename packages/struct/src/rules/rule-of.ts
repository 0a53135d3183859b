import type { StandardSchemaV1 } from '@standard-schema/spec';
import { wrongType } from '#core';
import type { Rule } from './rule.js';
import { schemaRule } from './schema-rule.js';

/** One rule for each schema, so that two structs can tell that they share a field. */
const schemaRules = /* @__PURE__ */ new WeakMap<object, Rule>();

/** The rule of a `t` field, a struct type or a Standard Schema. `role` names it in an error. */
export function ruleOf(field: unknown, role = 'a field'): Rule {
  const candidate = field as StandardSchemaV1 & { '~rule'?: Rule };
  const known = candidate?.['~rule'] ?? schemaRules.get(candidate);
  if (known) return known;
  if (!candidate?.['~standard']) {
    throw wrongType(`${role} to be one of \`t\`, a struct type or a Standard Schema`, field);
  }
  const rule = schemaRule(candidate);
  schemaRules.set(candidate, rule);
  return rule;
}

/**
 * `ruleOf` for a collection's items or a union's option, where `t.transient` and `t.from` are
 * errors.
 */
export function partRuleOf(field: unknown): Rule {
  const rule = ruleOf(field);
  // Stop at a lazy field, whose target may not exist yet.
  for (let part: Rule | undefined = rule; part && part.kind !== 'lazy'; part = part.inner) {
    if (part.kind === 'transient' || part.kind === 'from') {
      throw new TypeError(`Expected t.${part.kind} around a whole field, not inside one`);
    }
  }
  return rule;
}
