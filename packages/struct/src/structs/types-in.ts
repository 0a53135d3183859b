import { definitionOf } from '../instances/definition.js';
import type { Rule } from '../rules/rule.js';
import { ruleOf } from '../rules/rule-of.js';
import type { AnyField, AnyStructType } from '../types.js';

/** Every struct class that `fields` can hold, themselves included: what `deserialize` needs in `types`. */
export function typesIn(...fields: AnyField[]): AnyStructType[] {
  const rules = new Set<Rule>(fields.map((field) => ruleOf(field)));
  for (const { inner, item, items = [], options = [], type } of rules) {
    for (const part of [inner, item, ...items, ...options, ...(definitionOf(type)?.rules ?? [])]) {
      if (part) rules.add(part);
    }
  }
  return [...rules].flatMap(({ type }) => (type ? [type as AnyStructType] : []));
}
