/** The last step of every route to a struct: its checked values become one, if `validate` agrees. */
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

/** `record`, or `INVALID` if it breaks the rule across its fields. */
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
  const asSent = (key: unknown, at: number): unknown =>
    (at === 0 && keys[layout.slotOf(key) ?? -1]) || key;
  return run.fail(depth, message, run.raw ? steps.map(asSent) : steps);
}
