import type { Run } from './run.js';

/**
 * Gives the value to store, or `INVALID` once it has told `run` why. `previous` is the stored value
 * that `value` replaces, if any: what the two share needs no second check.
 */
export type Check = (value: unknown, run: Run, depth: number, previous?: unknown) => unknown;

type Scalar = 'string' | 'number' | 'integer' | 'boolean' | 'bigint' | 'date' | 'oneOf' | 'unknown';
type Modifier = 'optional' | 'nullable' | 'check' | 'convert' | 'transient' | 'lazy' | 'from';

/** A field at run time. The text readers look at all but `check`, to convert their cells. */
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
  /** A quick test that `check` would store the value as it is, and call nothing. It may say no. */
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
  /** Those of a union's options that the tag of `value` leaves. All, where it has no tags. */
  readonly optionsFor?: (value: unknown, isRaw: boolean) => readonly Rule[];
  /** Whether raw input has a tag for this union, known or not. */
  readonly hasTag?: (input: object) => boolean;
  /** The values of a `oneOf`. */
  readonly literals?: readonly unknown[];
  /** A nested struct's class. */
  readonly type?: object;
  /** Generates a faster check for raw input, if it can. Structs and lists have this. */
  readonly compile?: (() => Check | undefined) | undefined;
  /** What a `check` adds to its inner field. */
  readonly verify?: Check;
  /** A `convert`'s way out. */
  readonly back?: ((value: unknown) => unknown) | undefined;
  /** Where raw input has a `from`. */
  readonly key?: string;
}

/** Whether `rule`, or a field that it wraps, is of this kind. */
export function wraps(rule: Rule | undefined, kind: Rule['kind']): boolean {
  return rule !== undefined && (rule.kind === kind || wraps(rule.inner, kind));
}

/** `rule` without its modifiers. */
export function bare(rule: Rule): Rule {
  return rule.inner ? bare(rule.inner) : rule;
}

/** The key that `t.from` gives a field. What a lazy field stands for may not exist yet. */
export function renamedKey(rule: Rule | undefined): string | undefined {
  return rule && rule.kind !== 'lazy' ? (rule.key ?? renamedKey(rule.inner)) : undefined;
}
