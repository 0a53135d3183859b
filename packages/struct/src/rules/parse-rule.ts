/**
 * Runs a rule on raw input, with the result in the form of `parse`, `safeParse` or Standard Schema.
 */
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { LimitError, ValidationError } from '#core';
import type { SafeParseResult } from '../types.js';
import { propertyPath } from './property-path.js';
import type { Rule } from './rule.js';
import { INVALID, Run } from './run.js';
import { withoutStack } from './without-stack.js';

export function parseRule(rule: Rule, input: unknown): unknown {
  const run = new Run(true, rule.kind === 'struct');
  const value = run.start(rule.check, input);
  if (value === INVALID) throw new ValidationError(rule.expected, run.issues);
  return value;
}

/** Returns the value or `INVALID`. A `LimitError` becomes an issue instead of being thrown. */
function attempt(rule: Rule, input: unknown, run: Run): unknown {
  try {
    return run.start(rule.check, input);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return run.fail(0, error.message.replace('Expected', 'expected'), error.path);
  }
}

export function safeParseRule(rule: Rule, input: unknown): SafeParseResult<unknown> {
  const run = new Run(true, rule.kind === 'struct');
  const data = attempt(rule, input, run);
  if (data !== INVALID) return { success: true, data, error: undefined };
  const error = withoutStack(() => new ValidationError(rule.expected, run.issues));
  return { success: false, data: undefined, error };
}

export function standardProps(rule: Rule): StandardSchemaV1.Props {
  return {
    version: 1,
    vendor: 'varve',
    validate(input) {
      const run = new Run(true, rule.kind === 'struct');
      const value = attempt(rule, input, run);
      if (value !== INVALID) return { value };
      return {
        issues: run.issues.map(({ path, message }) => ({ path: propertyPath(path), message })),
      };
    },
  };
}
