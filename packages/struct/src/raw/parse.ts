import type { StandardSchemaV1 } from '@standard-schema/spec';
import { parseRule, safeParseRule, standardProps } from '../rules/parse-rule.js';
import { ruleOf } from '../rules/rule-of.js';
import type { AnyField, OutputOf, RawOf, SafeParseResult } from '../types.js';

/**
 * Checks and converts raw input with any field, such as a union or a list, as a struct type's
 * `parse` does. O(n).
 */
export function parse<F extends AnyField>(field: F, input: unknown): OutputOf<F> {
  return parseRule(ruleOf(field), input) as OutputOf<F>;
}

/** Like `parse`, but it never throws because of the data. */
export function safeParse<F extends AnyField>(
  field: F,
  input: unknown,
): SafeParseResult<OutputOf<F>> {
  return safeParseRule(ruleOf(field), input) as SafeParseResult<OutputOf<F>>;
}

/** A field as a Standard Schema whose raw input is typed, which forms and tRPC need. */
export function standardSchema<F extends AnyField>(
  field: F,
): StandardSchemaV1<RawOf<F>, OutputOf<F>> {
  return { '~standard': standardProps(ruleOf(field)) } as StandardSchemaV1<RawOf<F>, OutputOf<F>>;
}
