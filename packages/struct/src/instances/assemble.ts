/** The last steps of creating any struct: build it from checked values, then run `validate`. */
import { isObject, keysOf, wrongType } from '#core';
import { type Run, reasonFor } from '../rules/run.js';
import type { Definition } from './definition.js';
import { EXTRAS, type Extras } from './extras.js';

export function assemble(
  { layout }: Definition,
  prototype: object,
  values: unknown[],
  extras: Extras | undefined,
): object {
  const record = layout.make(prototype, values);
  if (extras?.size) record[EXTRAS] = extras;
  return Object.freeze(record);
}

/** Returns `record`, or `INVALID` if the type's `validate` option rejects it. */
export function validated(
  definition: Definition,
  record: object,
  run: Run,
  depth: number,
): unknown {
  const { validate, layout, keys } = definition;
  let verdict: unknown;
  try {
    verdict = validate?.(record);
  } catch (error) {
    return run.fail(depth, `failed its validation: ${reasonFor(error)}`);
  }
  if (!verdict) return record;
  if (typeof verdict === 'string') return run.fail(depth, verdict);
  const { path = [], message } = (isObject(verdict) ? verdict : {}) as {
    path?: unknown;
    message?: unknown;
  };
  if (typeof message !== 'string') {
    throw wrongType('validate to give nothing, a message or { path, message }', verdict);
  }
  const steps = layout.slotOf(path) === undefined ? keysOf(path) : [path];
  // An issue about raw input names the field by the key that it was sent under.
  const rawKey = run.raw && keys[layout.slotOf(steps[0]) ?? -1];
  return run.fail(depth, message, rawKey ? [rawKey, ...steps.slice(1)] : steps);
}
