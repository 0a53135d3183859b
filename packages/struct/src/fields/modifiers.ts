import { checkFunction, wrongType } from '#core';
import { plainForm } from '../plain-form.js';
import { type Check, field, type Rule, wraps } from '../rule.js';
import { ruleOf } from '../rule-of.js';
import { INVALID, Run, reasonFor } from '../run.js';
import type { AnyField, Field, InputOf, IsOptional, OutputOf } from '../types.js';

type Same<F> = Field<{ output: OutputOf<F>; input: InputOf<F>; optional: IsOptional<F> }>;

type Defaulted<F> = Field<{
  output: Exclude<OutputOf<F>, undefined>;
  input: InputOf<F> | undefined;
  optional: true;
}>;

function modifier<F>(kind: Rule['kind'], inner: Rule, check: Check, suffix = ''): F {
  return field({
    kind,
    inner,
    check,
    get expected() {
      return inner.expected + suffix;
    },
  });
}

/** A field that may be absent or `undefined`. Then it is `fallback`, or what that function gives. */
export function optional<F extends AnyField>(
  wrapped: F,
): Field<{ output: OutputOf<F> | undefined; input: InputOf<F> | undefined; optional: true }>;
// This form looks at no item type, so that the items may be of the struct that is being defined.
export function optional<F extends Field<{ empty: [] }>>(wrapped: F, fallback: []): Defaulted<F>;
export function optional<F extends AnyField>(
  wrapped: F,
  fallback: NoInfer<InputOf<F> | (() => InputOf<F>)>,
): Defaulted<F>;
export function optional(wrapped: AnyField, fallback?: unknown): unknown {
  const inner = ruleOf(wrapped);
  let settled: unknown;

  /** A default is a stored value. A fixed one is checked once, when it is first needed. */
  function defaultValue(run: Run, depth: number): unknown {
    if (settled !== undefined || fallback === undefined) return settled;
    const own = new Run(false);
    const value = inner.check(typeof fallback === 'function' ? fallback() : fallback, own, 0);
    for (const { message, path } of own.issues) run.fail(depth, `bad default: ${message}`, path);
    if (value !== INVALID && typeof fallback !== 'function') settled = value;
    return value;
  }

  // It stands in for a `nullable` that it wraps, which spares each level of a deep value a frame.
  const isNullable = inner.kind === 'nullable';
  const next = (isNullable && inner.inner) || inner;
  return modifier('optional', inner, (value, run, depth, previous) => {
    if (value === undefined) return defaultValue(run, depth);
    return value === null && isNullable ? null : next.check(value, run, depth, previous);
  });
}

/** A field that may be `null`. */
export function nullable<F extends AnyField>(
  wrapped: F,
): Field<{ output: OutputOf<F> | null; input: InputOf<F> | null; optional: IsOptional<F> }> {
  const inner = ruleOf(wrapped);
  const orNull: Check = (value, run, depth, previous) =>
    value === null ? null : inner.check(value, run, depth, previous);
  return modifier('nullable', inner, orNull, ' or null');
}

/** A field whose checked value must pass `test`. Otherwise `message` is the issue. */
export function check<F extends AnyField>(
  wrapped: F,
  test: (value: OutputOf<F>) => unknown,
  message = 'failed its check',
): Same<F> {
  const inner = ruleOf(wrapped);
  checkFunction(test);
  return modifier('check', inner, (given, run, depth, previous) => {
    const value = inner.check(given, run, depth, previous);
    if (value === INVALID) return INVALID;
    let passed: unknown;
    try {
      passed = test(value as OutputOf<F>);
    } catch (error) {
      return run.fail(depth, `${message}: ${reasonFor(error)}`);
    }
    if (passed instanceof Promise) throw wrongType('a synchronous test', passed);
    return passed ? value : run.fail(depth, message);
  });
}

/**
 * A field whose raw input first goes through `converter`, as plain data. An absent value does not,
 * nor does a stored one: `new`, the writes and `deserialize` skip it.
 */
export function convert<F extends AnyField>(
  wrapped: F,
  converter: (raw: unknown) => unknown,
): Same<F> {
  const inner = ruleOf(wrapped);
  checkFunction(converter);
  return modifier('convert', inner, (value, run, depth, previous) => {
    try {
      if (run.raw && value !== undefined) value = converter(plainForm(value));
    } catch (error) {
      return run.fail(depth, `could not be converted: ${reasonFor(error)}`);
    }
    return inner.check(value, run, depth, previous);
  });
}

/** An optional field that no writer shows and `serialize` does not store. */
export function transient<F extends Field<{ optional: true }>>(wrapped: F): Same<F> {
  const inner = ruleOf(wrapped);
  if (!wraps(inner, 'optional') && !wraps(inner, 'unknown')) {
    throw new TypeError('Expected a transient field to be optional, since it is never stored');
  }
  return modifier('transient', inner, inner.check);
}

type Target<Getter> = Getter extends () => infer F ? F : never;

/** The field that `getter` gives when it is first needed, for a struct that refers to itself. */
export function lazy<Getter extends CallableFunction>(
  getter: Getter,
): Field<{ output: OutputOf<Target<Getter>>; input: InputOf<Target<Getter>>; optional: false }> {
  checkFunction(getter);
  let resolved: Rule | undefined;
  function target(): Rule {
    resolved ??= ruleOf((getter as CallableFunction)());
    // From now on it costs no stack frame, which a deep value needs.
    rule.check = resolved.check;
    return resolved;
  }
  const rule = {
    kind: 'lazy' as const,
    get inner() {
      return target();
    },
    get expected() {
      return target().expected;
    },
    check: ((value, run, depth, previous) => target().check(value, run, depth, previous)) as Check,
  };
  return field(rule);
}
