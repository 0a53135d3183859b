import { type Issue, isObject, Warmup } from '#core';
import { compileDispatch } from '../generated/compile-dispatch.js';
import { hasFields } from '../instances/read-fields.js';
import { isOrWraps, type Rule, withoutModifiers } from '../rules/rule.js';
import { partRuleOf } from '../rules/rule-of.js';
import { INVALID, type Run } from '../rules/run.js';
import type { AnyField, InputOf, IsOptional, OutputOf, RawOf, StandardField } from '../types.js';
import { field } from './field.js';
import { failOneOf } from './literals.js';
import { findTags, soleVariants, type Tags, tagAt, tagKeyIn } from './tags.js';

/**
 * Whether each kind of collection belongs to at most one option. Only then is it known which option
 * checked the items of a previous value.
 */
function haveDistinctKinds(options: readonly Rule[]): boolean {
  const kinds = options.map((option) => withoutModifiers(option).kind);
  return kinds.every((kind, index) =>
    ['list', 'set', 'map', 'tuple'].includes(kind)
      ? kinds.indexOf(kind) === index
      : !['union', 'schema', 'unknown'].includes(kind),
  );
}

/**
 * Whether the value is of the option's kind. Its issues are then more useful than "expected A or
 * B".
 */
function cameClose(option: Rule, issues: readonly Issue[], depth: number): boolean {
  const mismatch = `expected ${withoutModifiers(option).expected}, got`;
  return issues.every(
    ({ path, message }) =>
      path.length > depth ||
      (isOrWraps(option, 'check') &&
        withoutModifiers(option).kind !== 'schema' &&
        !message.startsWith(mismatch)),
  );
}

/**
 * Any of `fields`. The first one that accepts the value decides what is stored. If the options are
 * structs with a `t.oneOf` field as a tag, the tag picks the variant in O(1), and the issues are
 * those of that variant.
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

  /**
   * The options that fit the value's tag. Tags are found on first use, when lazy fields can be
   * resolved.
   */
  function optionsFor(value: unknown, isRaw: boolean): readonly Rule[] {
    if (!isObject(value)) return options;
    tags ??= findTags(options) ?? false;
    if (!tags) return options;
    return tags.optionsByTag.get(tagAt(value, tagKeyIn(tags, value, isRaw))) ?? tags.untagged;
  }

  function mismatch(value: unknown, run: Run, depth: number): typeof INVALID {
    if (!tags || !hasFields(value) || optionsFor(value, run.raw) !== tags.untagged) {
      return run.mismatch(depth, rule.expected, value);
    }
    const key = tagKeyIn(tags, value as object, run.raw);
    run.step(depth, key);
    const known = [...tags.optionsByTag.keys()].filter((tag) => tag !== undefined);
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
      // `previous` may only be passed on if the same option is sure to have checked it.
      if (previous !== undefined) distinct ??= haveDistinctKinds(options);
      const candidates = optionsFor(value, run.raw);
      if (
        candidates.length === 1 &&
        tags &&
        candidates !== tags.untagged &&
        candidates !== options
      ) {
        return (candidates[0] as Rule).check(value, run, depth);
      }
      const before = run.issues.length;
      const mark = run.bigintTakenAt;
      let closest: Issue[] | undefined;
      // An option that had to convert a bigint to a number only wins if no other option accepts the
      // value.
      let convertedResult: unknown = INVALID;
      for (let index = 0; index < candidates.length; index++) {
        const option = candidates[index] as Rule;
        const result = option.check(value, run, depth, distinct ? previous : undefined);
        if (result !== INVALID && run.bigintTakenAt === mark) return result;
        run.bigintTakenAt = mark;
        if (convertedResult === INVALID) convertedResult = result;
        const issues = run.issues.splice(before);
        if (issues.length < (closest?.length ?? Infinity) && cameClose(option, issues, depth)) {
          closest = issues;
        }
      }
      if (convertedResult !== INVALID) {
        run.noteBigintTaken();
        return convertedResult;
      }
      if (!closest) return mismatch(value, run, depth);
      run.issues.push(...closest);
      return INVALID;
    },
  };
  return field(rule);
}
