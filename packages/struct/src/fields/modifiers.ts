import { checkFunction, wrongType } from '#core';
import { plainForm } from '../rules/plain-form.js';
import { type Check, isOrWraps, type Rule } from '../rules/rule.js';
import { ruleOf } from '../rules/rule-of.js';
import { INVALID, Run, reasonFor } from '../rules/run.js';
import type {
  AnyField,
  Field,
  InputOf,
  IsOptional,
  OutputOf,
  RawKeyOf,
  RawOf,
  StandardField,
} from '../types.js';
import { field } from './field.js';

type Same<F> = StandardField<{
  output: OutputOf<F>;
  input: InputOf<F>;
  optional: IsOptional<F>;
  raw: RawOf<F>;
  key: RawKeyOf<F>;
}>;

type Defaulted<F> = StandardField<{
  output: Exclude<OutputOf<F>, undefined>;
  input: InputOf<F> | undefined;
  optional: true;
  raw: RawOf<F> | undefined;
  key: RawKeyOf<F>;
}>;

function modifier<F>(kind: Rule['kind'], inner: Rule, check: Check, more?: Partial<Rule>): F {
  return field({
    ...more,
    kind,
    inner,
    check,
    get expected() {
      return kind === 'nullable' ? `${inner.expected} or null` : inner.expected;
    },
  });
}

/**
 * A field that may be absent or `undefined`. It then takes the value `fallback`, or the result of
 * calling it if it is a function.
 */
export function optional<F extends AnyField>(
  wrapped: F,
): StandardField<{
  output: OutputOf<F> | undefined;
  input: InputOf<F> | undefined;
  optional: true;
  raw: RawOf<F> | undefined;
  key: RawKeyOf<F>;
}>;
// This overload ignores the item type, so that the items can be of the struct that is being
// defined.
export function optional<F extends Field<{ empty: [] }>>(wrapped: F, fallback: []): Defaulted<F>;
export function optional<F extends AnyField>(
  wrapped: F,
  fallback: NoInfer<InputOf<F> | (() => InputOf<F>)>,
): Defaulted<F>;
export function optional(wrapped: AnyField, fallback?: unknown): unknown {
  const inner = ruleOf(wrapped);
  let cachedDefault: unknown;

  /** A default is checked as a stored value. A constant one is checked once, on first use. */
  function defaultValue(run: Run, depth: number): unknown {
    if (cachedDefault !== undefined || fallback === undefined) return cachedDefault;
    const defaultRun = new Run(false);
    const value = inner.check(
      typeof fallback === 'function' ? fallback() : fallback,
      defaultRun,
      0,
    );
    for (const { message, path } of defaultRun.issues)
      run.fail(depth, `bad default: ${message}`, path);
    if (value !== INVALID && typeof fallback !== 'function') cachedDefault = value;
    return value;
  }

  // Do the work of a wrapped `nullable` here, which saves a stack frame at each level of a deep
  // value.
  const isNullable = inner.kind === 'nullable';
  const next = (isNullable && inner.inner) || inner;
  const { accepts } = inner;
  const orDefault: Check = (value, run, depth, previous) => {
    if (value === undefined) return defaultValue(run, depth);
    return value === null && isNullable ? null : next.check(value, run, depth, previous);
  };
  return modifier('optional', inner, orDefault, {
    accepts:
      accepts && ((value) => (value === undefined ? fallback === undefined : accepts(value))),
  });
}

/** A field that may be `null`. */
export function nullable<F extends AnyField>(
  wrapped: F,
): StandardField<{
  output: OutputOf<F> | null;
  input: InputOf<F> | null;
  optional: IsOptional<F>;
  raw: RawOf<F> | null;
  key: RawKeyOf<F>;
}> {
  const inner = ruleOf(wrapped);
  const { accepts } = inner;
  const orNull: Check = (value, run, depth, previous) =>
    value === null ? null : inner.check(value, run, depth, previous);
  return modifier('nullable', inner, orNull, {
    accepts: accepts && ((value) => value === null || accepts(value)),
  });
}

/**
 * A field whose checked value must pass `test`. Otherwise `message` is the issue. Any truthy result
 * passes, so `test` must not return a message.
 */
export function check<F extends AnyField>(
  wrapped: F,
  test: (value: OutputOf<F>) => unknown,
  message = 'failed its check',
): Same<F> {
  const inner = ruleOf(wrapped);
  checkFunction(test);
  const verify: Check = (value, run, depth) => {
    if (value === INVALID) return INVALID;
    let passed: unknown;
    try {
      passed = test(value as OutputOf<F>);
    } catch (error) {
      return run.fail(depth, `${message}: ${reasonFor(error)}`);
    }
    if (passed instanceof Promise) throw wrongType('a synchronous test', passed);
    return passed ? value : run.fail(depth, message);
  };
  const checked: Check = (value, run, depth, previous) =>
    verify(inner.check(value, run, depth, previous), run, depth);
  return modifier('check', inner, checked, { verify });
}

/**
 * A field whose raw input first goes through `converter`, as plain data. The converter does not run
 * on an absent value, nor on a stored one: `new`, writes and `deserialize` skip it. `back` is the
 * inverse, which `toRaw` uses to turn a stored value into raw input.
 */
export function convert<F extends AnyField>(
  wrapped: F,
  converter: (raw: unknown) => unknown,
  back?: (value: OutputOf<F>) => unknown,
): StandardField<{
  output: OutputOf<F>;
  input: InputOf<F>;
  optional: IsOptional<F>;
  raw: unknown;
  key: RawKeyOf<F>;
}> {
  const inner = ruleOf(wrapped);
  checkFunction(converter);
  if (back !== undefined) checkFunction(back);
  const converted: Check = (value, run, depth, previous) => {
    try {
      if (run.raw && value !== undefined) value = converter(plainForm(value));
    } catch (error) {
      return run.fail(depth, `could not be converted: ${reasonFor(error)}`);
    }
    return inner.check(value, run, depth, previous);
  };
  return modifier('convert', inner, converted, { back: back as Rule['back'] });
}

/**
 * A field that is read from `key` in raw input, instead of from its name. Issues about raw input
 * report that key.
 */
export function from<const Key extends string, F extends AnyField>(
  key: Key,
  wrapped: F,
): StandardField<{
  output: OutputOf<F>;
  input: InputOf<F>;
  optional: IsOptional<F>;
  raw: RawOf<F>;
  key: Key;
}> {
  if (typeof key !== 'string') throw wrongType('a key', key);
  const inner = ruleOf(wrapped);
  return modifier('from', inner, inner.check, { key, accepts: inner.accepts });
}

/** An optional field that is left out of all output, such as JSON, CSV and `serialize`. */
export function transient<F extends Field<{ optional: true }>>(wrapped: F): Same<F> {
  const inner = ruleOf(wrapped);
  if (!isOrWraps(inner, 'optional') && !isOrWraps(inner, 'unknown')) {
    throw new TypeError('Expected a transient field to be optional, since it is never stored');
  }
  return modifier('transient', inner, inner.check);
}

type Target<Getter> = Getter extends () => infer F ? F : never;

/** The field that `getter` returns, looked up on first use. It lets a struct refer to itself. */
export function lazy<Getter extends CallableFunction>(
  getter: Getter,
): StandardField<{
  output: OutputOf<Target<Getter>>;
  input: InputOf<Target<Getter>>;
  optional: false;
  raw: RawOf<Target<Getter>>;
}> {
  checkFunction(getter);
  let resolved: Rule | undefined;
  function target(): Rule {
    resolved ??= ruleOf((getter as CallableFunction)());
    // Let later calls skip this wrapper, which saves a stack frame at each level of a deep value.
    // If the rule has been frozen, `Reflect.set` fails silently and the wrapper stays.
    Reflect.set(rule, 'check', resolved.check);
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
