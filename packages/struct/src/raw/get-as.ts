import { follow, keysOf, LimitError, type PathLike } from '#core';
import { ruleOf } from '../rules/rule-of.js';
import { INVALID, Run } from '../rules/run.js';
import type { AnyField, OutputOf } from '../types.js';

/**
 * A typed lookup in an untrusted payload: the value at `path` as `field` parses it, or `fallback`
 * if it is absent or does not fit. It never throws because of the data.
 */
export function getAs<F extends AnyField, Fallback = undefined>(
  root: unknown,
  path: PathLike,
  field: F,
  fallback?: Fallback,
): Exclude<OutputOf<F>, undefined> | Fallback {
  const { kind, check } = ruleOf(field);
  const found = follow(root, keysOf(path), undefined);
  let value: unknown;
  try {
    value = new Run(true, kind === 'struct').start(check, found);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
  }
  return (value === INVALID || value === undefined ? fallback : value) as Fallback;
}
