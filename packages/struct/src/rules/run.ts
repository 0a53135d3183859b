import {
  describe,
  type Issue,
  isKind,
  isObject,
  LimitError,
  ownContainer,
  tooDeep,
  typeNameOf,
  ValidationError,
  Walk,
} from '#core';
import type { Check } from './rule.js';

/** A registered symbol, since a struct may nest one from another copy of varve. */
export const INVALID: unique symbol = Symbol.for('varve.invalid');

/** The most issues in one `ValidationError`. Checking stops there. */
const MAX_ISSUES = 100;
/** Messages from users' callbacks and schemas may quote the input, so they are truncated. */
const MAX_MESSAGE_LENGTH = 200;
const SAME_NAME_HINT = ' of another class: two classes have the same name, as after hot reloading';

/**
 * The remembered result of checking a container: its value, or else its first issue and the
 * container's depth, which tells where in the issue's path the container lies.
 */
type Outcome =
  | { readonly value: unknown; readonly tookBigint: boolean }
  | { readonly issue: Issue; readonly depth: number };

/** The state of checking one root value: the current path, and the issues found so far. */
export class Run extends Walk<Outcome> {
  readonly issues: Issue[] = [];
  /** Whether the value is raw input, which converters run on. Stored values are never converted. */
  readonly raw: boolean;
  /** Whether the root was passed to a struct type itself, which then accepts a record of any type. */
  readonly isStructRoot: boolean;
  /**
   * When a bigint was last converted to a number, as a value of `enter`'s counter. A union prefers
   * an option that needs no such conversion.
   */
  bigintTakenAt = -1;

  constructor(raw: boolean, isStructRoot = false) {
    super();
    this.raw = raw;
    this.isStructRoot = isStructRoot;
  }

  get isFull(): boolean {
    return this.issues.length >= MAX_ISSUES;
  }

  /** Adds an issue at the current path, cut to `depth` steps and followed by `below`. */
  fail(depth: number, message: string, below: readonly unknown[] = []): typeof INVALID {
    const isLong = message.length > MAX_MESSAGE_LENGTH;
    return this.report(
      depth,
      isLong ? `${message.slice(0, MAX_MESSAGE_LENGTH)}...` : message,
      below,
    );
  }

  /** Like `fail`, but it does not truncate. Only for messages that contain none of the input. */
  report(depth: number, message: string, below: readonly unknown[] = []): typeof INVALID {
    if (!this.isFull) this.issues.push({ path: [...this.pathTo(depth), ...below], message });
    return INVALID;
  }

  mismatch(depth: number, expected: string, value: unknown): typeof INVALID {
    const got = describeType(value);
    const hasSameName =
      isObject(value) && isKind(value, 'record') && expected.split(' or ').includes(got);
    return this.fail(depth, `expected ${expected}, got ${got}${hasSameName ? SAME_NAME_HINT : ''}`);
  }

  noteBigintTaken(): void {
    this.bigintTakenAt = this.enter(0, 0);
  }

  /**
   * Caches the result for `node` if it took much work, and returns `result`. `start` is from
   * `enter`, and `before` is the number of issues at that time.
   */
  remember(
    start: number,
    before: number,
    depth: number,
    node: object,
    cacheKey: object,
    result: unknown,
  ): unknown {
    if (!this.isHeavy(start)) return result;
    const issue = this.issues.length > before && this.issues[before];
    if (issue) this.leave(start, { issue, depth }, node, cacheKey);
    else if (result !== INVALID) {
      this.leave(start, { value: result, tookBigint: this.bigintTakenAt > start }, node, cacheKey);
    }
    return result;
  }

  /** Repeats a remembered outcome at the current path. */
  replay(outcome: Outcome, depth: number): unknown {
    if (!('value' in outcome))
      return this.report(depth, outcome.issue.message, outcome.issue.path.slice(outcome.depth));
    if (outcome.tookBigint) this.noteBigintTaken();
    return outcome.value;
  }

  /**
   * Runs `check`. A third-party schema or many nested modifiers can overflow the stack before the
   * depth limit is reached, so an overflow becomes the same `LimitError`.
   */
  start(check: Check, value: unknown, previous?: unknown, depth = 0): unknown {
    try {
      return check(value, this, depth, previous);
    } catch (error) {
      throw isStackOverflow(error) ? tooDeep() : error;
    }
  }

  /** Returns `result`, or throws a `ValidationError` with the issues if it is `INVALID`. */
  orThrow(result: unknown, typeName: string): unknown {
    if (result === INVALID) throw new ValidationError(typeName, this.issues);
    return result;
  }
}

/** What messages call a value's type, such as `string` or `User`. */
export function describeType(value: unknown): string {
  return typeNameOf(ownContainer(value), value) ?? describe(value);
}

/** The message of the issue when a user's callback throws. Bad data is the likeliest cause. */
export function reasonFor(error: unknown): string {
  if (error instanceof LimitError || isStackOverflow(error)) throw error;
  return error instanceof Error ? error.message : 'it threw';
}

function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /call stack size|too much recursion/.test(error.message);
}
