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
/** Other people's messages may quote the payload. */
const MAX_MESSAGE_LENGTH = 200;
const NAMESAKE = ' of another class: two classes have the same name, as after hot reloading';

/** What a container became, or its first issue and its own depth. Each level shares that issue's path. */
type Outcome =
  | { readonly value: unknown; readonly tookBigint: boolean }
  | { readonly issue: Issue; readonly depth: number };

/** One check of one value: where it has got to, and what it has found wrong. */
export class Run extends Walk<Outcome> {
  readonly issues: Issue[] = [];
  /** Raw input is converted. A stored value has been converted already, and must stay as it is. */
  readonly raw: boolean;
  /** Whether the root was handed to a struct type itself. Then any record will do as its input. */
  readonly isDirect: boolean;
  /** How far the work had got when a bigint was last taken for a number. Unions watch it. */
  bigintTakenAt = -1;

  constructor(raw: boolean, isDirect = false) {
    super();
    this.raw = raw;
    this.isDirect = isDirect;
  }

  get isFull(): boolean {
    return this.issues.length >= MAX_ISSUES;
  }

  fail(depth: number, message: string, below: readonly unknown[] = []): typeof INVALID {
    const isLong = message.length > MAX_MESSAGE_LENGTH;
    return this.report(
      depth,
      isLong ? `${message.slice(0, MAX_MESSAGE_LENGTH)}...` : message,
      below,
    );
  }

  /** `fail`, for a message that holds nothing of the input, and so may be of any length. */
  report(depth: number, message: string, below: readonly unknown[] = []): typeof INVALID {
    if (!this.isFull) this.issues.push({ path: [...this.pathTo(depth), ...below], message });
    return INVALID;
  }

  mismatch(depth: number, expected: string, value: unknown): typeof INVALID {
    const got = kindOf(value);
    const isNamesake =
      isObject(value) && isKind(value, 'record') && expected.split(' or ').includes(got);
    return this.fail(depth, `expected ${expected}, got ${got}${isNamesake ? NAMESAKE : ''}`);
  }

  noteBigintTaken(): void {
    this.bigintTakenAt = this.enter(0, 0);
  }

  /**
   * Remembers what a heavy container became, and gives `result`. `start` is from `enter`, and
   * `before` the number of issues that there were then.
   */
  remember(
    start: number,
    before: number,
    depth: number,
    node: object,
    owner: object,
    result: unknown,
  ): unknown {
    if (!this.isHeavy(start)) return result;
    const issue = this.issues.length > before && this.issues[before];
    if (issue) this.leave(start, { issue, depth }, node, owner);
    else if (result !== INVALID) {
      this.leave(start, { value: result, tookBigint: this.bigintTakenAt > start }, node, owner);
    }
    return result;
  }

  replay(outcome: Outcome, depth: number): unknown {
    if (!('value' in outcome))
      return this.report(depth, outcome.issue.message, outcome.issue.path.slice(outcome.depth));
    if (outcome.tookBigint) this.noteBigintTaken();
    return outcome.value;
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

export function kindOf(value: unknown): string {
  return typeNameOf(ownContainer(value), value) ?? describe(value);
}

/** What a callback threw, as the message of an issue. Bad data is its likeliest cause. */
export function reasonFor(error: unknown): string {
  if (error instanceof LimitError || isStackOverflow(error)) throw error;
  return error instanceof Error ? error.message : 'it threw';
}

function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /call stack size|too much recursion/.test(error.message);
}
