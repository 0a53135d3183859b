import { checkFunction, wrongType } from '#core';
import { plainForm } from '../rules/plain-form.js';
import { type Check, type Rule, wraps } from '../rules/rule.js';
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

/** A field that may be absent or `undefined`. Then it is `fallback`, or what that function gives. */
export function optional<F extends AnyField>(
  wrapped: F,
): StandardField<{
  output: OutputOf<F> | undefined;
  input: InputOf<F> | undefined;
  optional: true;
  raw: RawOf<F> | undefined;
  key: RawKeyOf<F>;
}>;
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
 * A field whose raw input first goes through `converter`, as plain data. An absent value does not,
 * nor does a stored one: `new`, the writes and `deserialize` skip it. `back` is the way out, for
 * `toRaw`: it makes raw input of a stored value.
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

/** A field that raw input has under `key`. Issues about raw input name that key. */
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
    // From now on it costs no stack frame, which a deep value needs. A frozen field keeps its frame.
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
