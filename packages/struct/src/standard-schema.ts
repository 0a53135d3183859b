import type { StandardSchemaV1 } from '@standard-schema/spec';
import { countNodes, equals, isObject, ownContainer, PathError, toJS } from '#core';
import type { Rule } from './rule.js';
import { INVALID } from './run.js';

/** Other people's code expects plain data, where a reader or a merge may have made a Map or List. */
export function plainForm(value: unknown): unknown {
  const kind = isObject(value) && ownContainer(value)?.kind;
  try {
    return kind === 'map' || kind === 'list' ? toJS(value) : value;
  } catch (error) {
    if (error instanceof PathError) return value;
    throw error;
  }
}

export function schemaRule(schema: StandardSchemaV1): Rule {
  const standard = schema['~standard'];

  function validate(value: unknown): StandardSchemaV1.Result<unknown> {
    const result = standard.validate(value);
    if (!('then' in result)) return result;
    // Nobody will look at the outcome, so it must not end as an unhandled rejection.
    result.then(undefined, () => {});
    // Zod also turns asynchronous when its stack overflows. For such data, this is a `LimitError`.
    countNodes(value);
    throw new TypeError(
      `Expected a synchronous schema, got an asynchronous ${standard.vendor} one`,
    );
  }

  return {
    kind: 'schema',
    expected: `what its ${standard.vendor} schema accepts`,
    check(given, run, depth) {
      let value = plainForm(given);
      let result = validate(value);
      // The schema may be one that asks for our collections.
      const second = result.issues && value !== given ? validate(given) : undefined;
      if (second && !second.issues) [value, result] = [given, second];

      if (result.issues) {
        for (const { message, path = [] } of result.issues) {
          run.fail(
            depth,
            message,
            path.map((step) => (isObject(step) ? step.key : step)),
          );
        }
        return result.issues.length ? INVALID : run.fail(depth, 'refused by its schema');
      }
      if (run.raw || value === undefined) return result.value;
      if (equals(result.value, value)) return value;
      return run.fail(depth, 'expected a value that its schema leaves as it is; parse converts');
    },
  };
}
