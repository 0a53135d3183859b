import type { Rule } from '#struct';

/** What a place in a struct can hold, with its modifiers and unions taken apart. */
export interface Target {
  /** In order of preference. Of the modifiers, only `convert` is among them. */
  readonly options: readonly Rule[];
  readonly isOptional: boolean;
  readonly isNullable: boolean;
}

/** Each step of each name asks for one, so a recursive struct would make the same one over and over. */
const known = /* @__PURE__ */ new WeakMap<Rule, Target>();

/** `rules` are alternatives. */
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
    // A converter is promised text, so it gets no `null`.
    if (!isConverted) {
      isNullable ||= rule.kind === 'nullable' || rule.literals?.includes(null) === true;
      if (!parts || rule.kind === 'convert') options.push(rule);
    }
    for (const part of parts ?? []) visit(part, isConverted || rule.kind === 'convert');
  }
  for (const rule of rules) visit(rule, false);
  return { options, isOptional, isNullable };
}

/** Whether the field stores text as such, so that `NA` may be a name or a country. */
export function holdsText({ options }: Target): boolean {
  return options.some(({ kind, inner }) =>
    inner ? holdsText(targetOf([inner])) : kind === 'string' || kind === 'unknown',
  );
}

export function isOnly({ options }: Target, ...kinds: Rule['kind'][]): boolean {
  return options.every(({ kind }) => kinds.includes(kind));
}

/** Whether the field does not tell what it holds, so that any name may follow it. */
export function isOpaque(target: Target): boolean {
  return isOnly(target, 'unknown', 'schema', 'convert');
}

/** The fields of the longest tuple, if the place holds a tuple and no other kind of list. */
export function tupleItems({ options }: Target): readonly Rule[] | undefined {
  let longest: readonly Rule[] | undefined;
  for (const { kind, items } of options) {
    if (items) longest = longest && longest.length >= items.length ? longest : items;
    else if (['list', 'set', 'unknown', 'schema', 'convert'].includes(kind)) return undefined;
  }
  return longest;
}
