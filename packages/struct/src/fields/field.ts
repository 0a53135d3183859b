import { standardProps } from '../rules/parse-rule.js';
import type { Rule } from '../rules/rule.js';

/** Wraps a rule as a public field. The wrapper keeps the type `Rule` out of the public types. */
export function field<F>(rule: Rule): F {
  return Object.freeze({ '~rule': rule, '~standard': standardProps(rule) }) as F;
}
