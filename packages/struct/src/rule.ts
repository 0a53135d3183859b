import type { Run } from './run.js';

/**
 * Gives the value to store, or `INVALID` once it has told `run` why. `previous` is the stored value
 * that `value` replaces, if any: what the two share needs no second check.
 */
export type Check = (value: unknown, run: Run, depth: number, previous?: unknown) => unknown;

type Scalar = 'string' | 'number' | 'integer' | 'boolean' | 'date' | 'oneOf' | 'unknown';
type Modifier = 'optional' | 'nullable' | 'check' | 'convert' | 'transient' | 'lazy';

/** A field at run time. The text readers look at all but `check`, to convert their cells. */
export interface Rule {
  readonly kind: Scalar | Modifier | 'list' | 'set' | 'map' | 'union' | 'struct' | 'schema';
  /** What it accepts, for messages. */
  readonly expected: string;
  readonly check: Check;
  /** The field that a modifier wraps. */
  readonly inner?: Rule;
  /** The field of a list's, set's or map's items. */
  readonly item?: Rule;
  /** A union's fields. */
  readonly options?: readonly Rule[];
  /** The values of a `oneOf`. */
  readonly literals?: readonly unknown[];
  /** A nested struct's class. */
  readonly type?: object;
}

/** Whether `rule`, or a field that it wraps, is of this kind. */
export function wraps(rule: Rule | undefined, kind: Rule['kind']): boolean {
  return rule !== undefined && (rule.kind === kind || wraps(rule.inner, kind));
}

/** `rule` without its modifiers. */
export function bare(rule: Rule): Rule {
  return rule.inner ? bare(rule.inner) : rule;
}

/** A field is a holder for its rule, which keeps the rule's type out of the public ones. */
export function field<F>(rule: Rule): F {
  return Object.freeze({ '~rule': rule }) as F;
}
