import type { Issue } from '#core';
import { bare, field, type Rule, wraps } from '../rule.js';
import { partRuleOf } from '../rule-of.js';
import { INVALID } from '../run.js';
import type { AnyField, Field, InputOf, IsOptional, OutputOf } from '../types.js';

/** Whether the kind of a stored collection tells which of the options has checked its items. */
function areDistinct(options: readonly Rule[]): boolean {
  const kinds = options.map((option) => bare(option).kind);
  return kinds.every((kind, index) =>
    ['list', 'set', 'map'].includes(kind)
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

/** Any of `fields`. The first that accepts the value decides what is stored. */
export function union<Fields extends readonly AnyField[]>(
  ...fields: Fields
): Field<{
  output: OutputOf<Fields[number]>;
  input: InputOf<Fields[number]>;
  optional: true extends IsOptional<Fields[number]> ? true : false;
}> {
  if (fields.length === 0) throw new TypeError('Expected at least one field');
  const options = fields.map(partRuleOf);
  let distinct: boolean | undefined;
  const rule: Rule = {
    kind: 'union',
    options,
    get expected() {
      return options.map((option) => option.expected).join(' or ');
    },
    check(value, run, depth, previous) {
      // One option's value vouches for nothing in another.
      if (previous !== undefined) distinct ??= areDistinct(options);
      const before = run.issues.length;
      let closest: Issue[] | undefined;
      for (let index = 0; index < options.length; index++) {
        const option = options[index] as Rule;
        const result = option.check(value, run, depth, distinct ? previous : undefined);
        if (result !== INVALID) return result;
        const issues = run.issues.splice(before);
        if (issues.length < (closest?.length ?? Infinity) && cameClose(option, issues, depth)) {
          closest = issues;
        }
      }
      if (!closest) return run.mismatch(depth, rule.expected, value);
      run.issues.push(...closest);
      return INVALID;
    },
  };
  return field(rule);
}
