/** Starting a rule on raw input, and the three forms in which the outcome is handed over. */
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { LimitError, ValidationError } from '#core';
import { propertyPath } from './property-path.js';
import type { Rule } from './rule.js';
import { INVALID, Run } from './run.js';
import type { SafeParseResult } from './types.js';

export function parseRule(rule: Rule, input: unknown): unknown {
  const run = new Run(true, rule.kind === 'struct');
  const value = run.start(rule.check, input);
  if (value === INVALID) throw new ValidationError(rule.expected, run.issues);
  return value;
}

export function safeParseRule(rule: Rule, input: unknown): SafeParseResult<unknown> {
  const run = new Run(true, rule.kind === 'struct');
  try {
    const data = run.start(rule.check, input);
    if (data !== INVALID) return { success: true, data, error: undefined };
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    run.fail(0, error.message.replace('Expected', 'expected'), error.path);
  }
  return { success: false, data: undefined, error: new ValidationError(rule.expected, run.issues) };
}

export function standardProps(rule: Rule): StandardSchemaV1.Props {
  return {
    version: 1,
    vendor: 'varve',
    validate(input) {
      const { data, error } = safeParseRule(rule, input);
      if (!error) return { value: data };
      return {
        issues: error.issues.map(({ path, message }) => ({ path: propertyPath(path), message })),
      };
    },
  };
}
