import type { Issue } from '#core';
import { field, type Rule } from '../rule.js';
import { ruleOf } from '../rule-of.js';
import { INVALID } from '../run.js';
import type { AnyField, Field, InputOf, IsOptional, OutputOf } from '../types.js';

/** Any of `fields`. The first that accepts the value decides what is stored. */
export function union<Fields extends readonly AnyField[]>(
  ...fields: Fields
): Field<{
  output: OutputOf<Fields[number]>;
  input: InputOf<Fields[number]>;
  optional: true extends IsOptional<Fields[number]> ? true : false;
}> {
  if (fields.length === 0) throw new TypeError('Expected at least one field');
  const options = fields.map(ruleOf);
  const rule: Rule = {
    kind: 'union',
    options,
    get expected() {
      return options.map((option) => option.expected).join(' or ');
    },
    // The previous value may have been another option's, so it vouches for nothing here.
    check(value, run, depth) {
      const before = run.issues.length;
      let closest: Issue[] | undefined;
      for (let index = 0; index < options.length; index++) {
        const result = (options[index] as Rule).check(value, run, depth);
        if (result !== INVALID) return result;
        const issues = run.issues.splice(before);
        const gotInside = issues.every((issue) => issue.path.length > depth);
        if (gotInside && issues.length < (closest?.length ?? Infinity)) closest = issues;
      }
      if (!closest) return run.mismatch(depth, rule.expected, value);
      run.issues.push(...closest);
      return INVALID;
    },
  };
  return field(rule);
}
