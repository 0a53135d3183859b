import type { Rule } from '#struct';

/** What a field can hold, with modifiers such as `optional` unwrapped and unions flattened. */
export interface Target {
  /** The alternatives, in the order to try them. `convert` is the only modifier that stays here. */
  readonly options: readonly Rule[];
  readonly isOptional: boolean;
  readonly isNullable: boolean;
}

/** Cached, because every step of every name needs a target, and recursive structs repeat them. */
const known = /* @__PURE__ */ new WeakMap<Rule, Target>();

/** The target for a field that may match any of `rules`. */
export function targetOf(rules: readonly Rule[]): Target {
  const only = rules.length === 1 ? rules[0] : undefined;
  if (!only) return unwrap(rules);
  let target = known.get(only);
  if (!target) {
    target = unwrap(rules);
    known.set(only, target);
  }
  return target;
}

function unwrap(rules: readonly Rule[]): Target {
  const options: Rule[] = [];
  const seen = new Set<Rule>();
  let isOptional = false;
  let isNullable = false;
  function visit(rule: Rule, isConverted: boolean): void {
    if (seen.has(rule)) return;
    seen.add(rule);
    const parts = rule.inner ? [rule.inner] : rule.options;
    isOptional ||= rule.kind === 'optional';
    // A converter always receives text, so a nullable field inside it must not produce `null`.
    if (!isConverted) {
      isNullable ||= rule.kind === 'nullable' || rule.literals?.includes(null) === true;
      if (!parts || rule.kind === 'convert') options.push(rule);
    }
    for (const part of parts ?? []) visit(part, isConverted || rule.kind === 'convert');
  }
  for (const rule of rules) visit(rule, false);
  return { options, isOptional, isNullable };
}

/** Whether the field stores text. If so, `NA` may be a name or a country, not a missing value. */
export function holdsText({ options }: Target): boolean {
  return options.some(({ kind, inner }) =>
    inner ? holdsText(targetOf([inner])) : kind === 'string' || kind === 'unknown',
  );
}

export function isOnly({ options }: Target, ...kinds: Rule['kind'][]): boolean {
  return options.every(({ kind }) => kinds.includes(kind));
}

/** Whether the field's type is unknown to us, so that a path may go on below it with any key. */
export function isOpaque(target: Target): boolean {
  return isOnly(target, 'unknown', 'schema', 'convert');
}

/** The items of the longest tuple, if the field holds tuples and no other kind of list. */
export function tupleItems({ options }: Target): readonly Rule[] | undefined {
  let longest: readonly Rule[] | undefined;
  for (const { kind, items } of options) {
    if (items) longest = longest && longest.length >= items.length ? longest : items;
    else if (['list', 'set', 'unknown', 'schema', 'convert'].includes(kind)) return undefined;
  }
  return longest;
}
