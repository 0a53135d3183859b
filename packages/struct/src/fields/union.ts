import { type Issue, isObject, Warmup } from '#core';
import { compileDispatch } from '../generated/compile-dispatch.js';
import { hasFields } from '../instances/read-fields.js';
import { bare, type Rule, wraps } from '../rules/rule.js';
import { partRuleOf } from '../rules/rule-of.js';
import { INVALID, type Run } from '../rules/run.js';
import type { AnyField, InputOf, IsOptional, OutputOf, RawOf, StandardField } from '../types.js';
import { field } from './field.js';
import { failOneOf } from './literals.js';
import { findTags, soleVariants, type Tags, tagAt, tagKeyIn } from './tags.js';

/** Whether the kind of a stored collection tells which of the options has checked its items. */
function areDistinct(options: readonly Rule[]): boolean {
  const kinds = options.map((option) => bare(option).kind);
  return kinds.every((kind, index) =>
    ['list', 'set', 'map', 'tuple'].includes(kind)
      ? kinds.indexOf(kind) === index
      : !['union', 'schema', 'unknown'].includes(kind),
  );
}

/** Whether the value is of the option's kind, so that these issues say more than a mismatch would. */
function cameClose(option: Rule, issues: readonly Issue[], depth: number): boolean {
  const mismatch = `expected ${bare(option).expected}, got`;
  return issues.every(
    ({ path, message }) =>
      path.length > depth ||
      (wraps(option, 'check') && bare(option).kind !== 'schema' && !message.startsWith(mismatch)),
  );
}

/**
 * Any of `fields`. The first that accepts the value decides what is stored. Structs that a `t.oneOf`
 * field tells apart go by that tag, in O(1), and have the issues of that variant.
 */
export function union<Fields extends readonly AnyField[]>(
  ...fields: Fields
): StandardField<{
  output: OutputOf<Fields[number]>;
  input: InputOf<Fields[number]>;
  optional: true extends IsOptional<Fields[number]> ? true : false;
  raw: RawOf<Fields[number]>;
}> {
  if (fields.length === 0) throw new TypeError('Expected at least one field');
  const options = fields.map(partRuleOf);
  let distinct: boolean | undefined;
  let tags: Tags | false | undefined;
  const dispatch = new Warmup((found: Tags) => compileDispatch(found.key, soleVariants(found)));

  /** The options that the value's tag leaves. Lazy ones can be looked at only once there is a value. */
  function optionsFor(value: unknown, isRaw: boolean): readonly Rule[] {
    if (!isObject(value)) return options;
    tags ??= findTags(options) ?? false;
    if (!tags) return options;
    return tags.options.get(tagAt(value, tagKeyIn(tags, value, isRaw))) ?? tags.untagged;
  }

  function mismatch(value: unknown, run: Run, depth: number): typeof INVALID {
    if (!tags || !hasFields(value) || optionsFor(value, run.raw) !== tags.untagged) {
      return run.mismatch(depth, rule.expected, value);
    }
    const key = tagKeyIn(tags, value as object, run.raw);
    run.step(depth, key);
    const known = [...tags.options.keys()].filter((tag) => tag !== undefined);
    return failOneOf(known, tagAt(value as object, key), run, depth + 1);
  }

  const rule: Rule = {
    kind: 'union',
    options,
    optionsFor,
    hasTag(input) {
      tags ??= findTags(options) ?? false;
      return !!tags && tagAt(input, tagKeyIn(tags, input, true)) !== undefined;
    },
    get expected() {
      return options.map((option) => option.expected).join(' or ');
    },
    check(value, run, depth, previous) {
      if (run.raw && tags) {
        const result = dispatch.use(tags)?.(value, run, depth);
        if (result !== undefined) return result;
      }
      // One option's value vouches for nothing in another.
      if (previous !== undefined) distinct ??= areDistinct(options);
      const left = optionsFor(value, run.raw);
      if (left.length === 1 && tags && left !== tags.untagged && left !== options) {
        return (left[0] as Rule).check(value, run, depth);
      }
      const before = run.issues.length;
      const mark = run.bigintTakenAt;
      let closest: Issue[] | undefined;
      // An option that takes a bigint for a number yields to any that needs no such step.
      let secondBest: unknown = INVALID;
      for (let index = 0; index < left.length; index++) {
        const option = left[index] as Rule;
        const result = option.check(value, run, depth, distinct ? previous : undefined);
        if (result !== INVALID && run.bigintTakenAt === mark) return result;
        run.bigintTakenAt = mark;
        if (secondBest === INVALID) secondBest = result;
        const issues = run.issues.splice(before);
        if (issues.length < (closest?.length ?? Infinity) && cameClose(option, issues, depth)) {
          closest = issues;
        }
      }
      if (secondBest !== INVALID) {
        run.noteBigintTaken();
        return secondBest;
      }
      if (!closest) return mismatch(value, run, depth);
      run.issues.push(...closest);
      return INVALID;
    },
  };
  return field(rule);
}
