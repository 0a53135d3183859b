import type { StandardSchemaV1 } from '@standard-schema/spec';
import { equals, isObject } from '#core';
import { plainForm } from './plain-form.js';
import { propertyPath } from './property-path.js';
import type { Check, Rule } from './rule.js';
import { INVALID, reasonFor } from './run.js';

type Result = StandardSchemaV1.Result<unknown>;

/**
 * Zod returns a promise both for an async schema and when a callback throws. Its `parse` tells the
 * two apart, so this calls it and rethrows what a callback threw.
 */
function rethrowFromZod(schema: StandardSchemaV1, value: unknown): void {
  try {
    if (schema['~standard'].vendor === 'zod')
      (schema as { parse?(value: unknown): unknown }).parse?.(value);
  } catch (error) {
    if (!/^(Encountered Promise|Async\w* \w+ encountered) during/.test(reasonFor(error)))
      throw error;
  }
}

function runSchema(schema: StandardSchemaV1, value: unknown): Result {
  const standard = schema['~standard'];
  try {
    const result = standard.validate(value);
    if (!('then' in result)) return result;
    // The promise is discarded, so it must not become an unhandled rejection.
    result.then(undefined, () => {});
    rethrowFromZod(schema, value);
  } catch (error) {
    return { issues: [{ message: `refused by its schema: ${reasonFor(error)}` }] };
  }
  throw new TypeError(`Expected a synchronous schema, got an asynchronous ${standard.vendor} one`);
}

/** The rule for a third-party Standard Schema that is used as a field. */
export function schemaRule(schema: StandardSchemaV1): Rule {
  const check: Check = (given, run, depth, previous) => {
    let value = plainForm(given);
    let result = runSchema(schema, value);
    // Try the original too, since the schema may expect varve collections.
    const second = result.issues && value !== given ? runSchema(schema, given) : undefined;
    if (second && !second.issues) [value, result] = [given, second];

    if (!result.issues) {
      if (run.raw || value === undefined) return result.value;
      if (equals(result.value, value)) return value;
    }
    // A schema that transforms may reject its own output. `reconcile` writes back an equal copy of
    // that output, so accept it.
    if (previous !== undefined && equals(given, previous)) return given;
    if (!result.issues) {
      return run.fail(depth, 'expected a value that its schema leaves as it is; parse converts');
    }
    for (const { message, path = [] } of result.issues) {
      const keys = path.map((step) => (isObject(step) ? step.key : step));
      run.fail(depth, message, propertyPath(keys));
    }
    return result.issues.length ? INVALID : run.fail(depth, 'refused by its schema');
  };
  return {
    kind: 'schema',
    expected: `what its ${schema['~standard'].vendor} schema accepts`,
    check,
  };
}
