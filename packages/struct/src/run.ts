import {
  describe,
  type Issue,
  isObject,
  LimitError,
  ownContainer,
  tooDeep,
  ValidationError,
  Walk,
} from '#core';
import type { Check } from './rule.js';

/** A registered symbol, since a struct may nest one from another copy of varve. */
export const INVALID: unique symbol = Symbol.for('varve.invalid');

/** The most issues in one `ValidationError`. Checking stops there. */
const MAX_ISSUES = 100;
/** Other people's messages may quote the payload. */
const MAX_MESSAGE_LENGTH = 200;

/** One check of one value: where it has got to, and what it has found wrong. */
export class Run extends Walk<{ readonly value: unknown } | Issue> {
  readonly issues: Issue[] = [];
  /** Raw input is converted. A stored value has been converted already, and must stay as it is. */
  readonly raw: boolean;
  /** Whether the root was handed to a struct type itself. Then any record will do as its input. */
  readonly isDirect: boolean;

  constructor(raw: boolean, isDirect = false) {
    super();
    this.raw = raw;
    this.isDirect = isDirect;
  }

  get isFull(): boolean {
    return this.issues.length >= MAX_ISSUES;
  }

  fail(depth: number, message: string, below: readonly unknown[] = []): typeof INVALID {
    const path = [...this.pathTo(depth), ...below];
    const isLong = message.length > MAX_MESSAGE_LENGTH;
    if (isLong) message = `${message.slice(0, MAX_MESSAGE_LENGTH)}...`;
    if (!this.isFull) this.issues.push({ path, message });
    return INVALID;
  }

  mismatch(depth: number, expected: string, value: unknown): typeof INVALID {
    const got = ownContainer(value)?.nameOf?.(value as object) ?? describe(value);
    return this.fail(depth, `expected ${expected}, got ${got}`);
  }

  /** Starts `check`. A foreign schema, or many modifiers a level, can use up the stack early. */
  start(check: Check, value: unknown, previous?: unknown, depth = 0): unknown {
    try {
      return check(value, this, depth, previous);
    } catch (error) {
      throw isStackOverflow(error) ? tooDeep() : error;
    }
  }

  /** `result`, unless it is invalid. */
  orThrow(result: unknown, typeName: string): unknown {
    if (result === INVALID) throw new ValidationError(typeName, this.issues);
    return result;
  }
}

/** What a callback threw, as the message of an issue. Bad data is its likeliest cause. */
export function reasonFor(error: unknown): string {
  if (error instanceof LimitError || isStackOverflow(error)) throw error;
  return error instanceof Error ? error.message : 'it threw';
}

function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /call stack size|too much recursion/.test(error.message);
}

/**
 * Remembers what `check` made of each heavy container. Without that, a shared part or a union of
 * recursive structs could take exponential time.
 */
export function remembering(check: Check): Check {
  return (value, run, depth, previous) => {
    if (!isObject(value)) return check(value, run, depth);
    const known = run.recall(value, check);
    if (known) return 'value' in known ? known.value : run.fail(depth, known.message, known.path);
    const start = run.enter(depth, 0);
    const before = run.issues.length;
    const result = check(value, run, depth, previous);
    const issue = run.issues.length > before ? run.issues[before] : undefined;
    if (issue) run.leave(start, { ...issue, path: issue.path.slice(depth) }, value, check);
    else if (result !== INVALID) run.leave(start, { value: result }, value, check);
    return result;
  };
}
