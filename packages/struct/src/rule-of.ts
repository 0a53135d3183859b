import type { StandardSchemaV1 } from '@standard-schema/spec';
import { wrongType } from '#core';
import type { Rule } from './rule.js';
import { schemaRule } from './standard-schema.js';

/** The rule of a `t` field, a struct type or a Standard Schema. */
export function ruleOf(field: unknown): Rule {
  const candidate = field as Partial<StandardSchemaV1> & { '~rule'?: Rule };
  const rule = candidate?.['~rule'];
  if (rule) return rule;
  if (candidate?.['~standard']) return schemaRule(candidate as StandardSchemaV1);
  throw wrongType('a field: one of `t`, a struct type or a Standard Schema', field);
}
