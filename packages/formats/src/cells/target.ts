import type { Rule } from '#struct';

/** What a place in a struct can hold, with its modifiers and unions taken apart. */
export interface Target {
  /** In order of preference. Of the modifiers, only `convert` is among them. */
  readonly options: readonly Rule[];
  readonly isOptional: boolean;
  readonly isNullable: boolean;
}

/** `rules` are alternatives. */
export function targetOf(rules: readonly Rule[]): Target {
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
