import { standardProps } from '../rules/parse-rule.js';
import type { Rule } from '../rules/rule.js';

/** A field is a holder for its rule, which keeps the rule's type out of the public ones. */
export function field<F>(rule: Rule): F {
  return Object.freeze({ '~rule': rule, '~standard': standardProps(rule) }) as F;
}
