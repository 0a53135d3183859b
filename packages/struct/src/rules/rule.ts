import type { Run } from './run.js';

/**
 * Returns the value to store, or `INVALID` after reporting an issue to `run`. `previous` is the
 * stored value that `value` replaces, if any. Parts that the two share are not checked again.
 */
export type Check = (value: unknown, run: Run, depth: number, previous?: unknown) => unknown;

type Scalar = 'string' | 'number' | 'integer' | 'boolean' | 'bigint' | 'date' | 'oneOf' | 'unknown';
type Modifier = 'optional' | 'nullable' | 'check' | 'convert' | 'transient' | 'lazy' | 'from';

/** The run-time form of a field. The text formats read its description to convert their cells. */
export interface Rule {
  readonly kind:
    | Scalar
    | Modifier
    | 'list'
    | 'set'
    | 'map'
    | 'tuple'
    | 'union'
    | 'struct'
    | 'schema';
  /** What it accepts, for messages. */
  readonly expected: string;
  readonly check: Check;
  /**
   * A quick test, true only if `check` would store the value unchanged and call no user code. It
   * may be false for a valid value.
   */
  readonly accepts?: ((value: unknown) => boolean) | undefined;
  /** The field that a modifier wraps. */
  readonly inner?: Rule;
  /** The field of a list's, set's or map's items. */
  readonly item?: Rule;
  /** The field of a map's keys, if it has one. */
  readonly keyRule?: Rule | undefined;
  /** A tuple's fields. */
  readonly items?: readonly Rule[];
  /** A union's fields. */
  readonly options?: readonly Rule[];
  /**
   * The options of a union that fit the tag of `value`. All of them, if the union has no tag field.
   */
  readonly optionsFor?: (value: unknown, isRaw: boolean) => readonly Rule[];
  /** Whether raw input has a value in this union's tag field, even an unknown one. */
  readonly hasTag?: (input: object) => boolean;
  /** The values of a `oneOf`. */
  readonly literals?: readonly unknown[];
  /** A nested struct's class. */
  readonly type?: object;
  /** Generates a faster check for raw input, if it can. Structs and lists have this. */
  readonly compile?: (() => Check | undefined) | undefined;
  /** The test of a `t.check`, without the check of its inner field. */
  readonly verify?: Check;
  /** The function of a `t.convert` that turns a stored value back into raw input. */
  readonly back?: ((value: unknown) => unknown) | undefined;
  /** The key in raw input, for a `t.from`. */
  readonly key?: string;
}

/** Whether `rule`, or a field that it isOrWraps, is of this kind. */
export function isOrWraps(rule: Rule | undefined, kind: Rule['kind']): boolean {
  return rule !== undefined && (rule.kind === kind || isOrWraps(rule.inner, kind));
}

/** `rule` without its modifiers. */
export function withoutModifiers(rule: Rule): Rule {
  return rule.inner ? withoutModifiers(rule.inner) : rule;
}

/** The key that `t.from` gives a field. It skips lazy fields, whose target may not exist yet. */
export function renamedKey(rule: Rule | undefined): string | undefined {
  return rule && rule.kind !== 'lazy' ? (rule.key ?? renamedKey(rule.inner)) : undefined;
}
