/** Tells a union's structs apart by their tag: a `t.oneOf` field that they have in common. */

import { containerOf, isKind } from '#core';
import { type Definition, definitionOf } from '../instances/definition.js';
import { entriesIn, normalizedKey, ownValue } from '../instances/read-fields.js';
import type { Rule } from '../rules/rule.js';

export interface Tags {
  /** The field's name, and its key in raw input. */
  readonly name: string;
  readonly key: string;
  /**
   * For each tag, the options that could accept a value with it. The key `undefined` is for an
   * absent tag.
   */
  readonly optionsByTag: ReadonlyMap<unknown, readonly Rule[]>;
  /** The options that have no tag, and so could take any value. */
  readonly untagged: readonly Rule[];
  /** A tagged struct with loose keys, if any. Raw input may then spell the key differently. */
  readonly loose: Definition | undefined;
}

/** The struct rule that `rule` passes its input to unchanged, if any. */
export function structIn(rule: Rule | undefined): Rule | undefined {
  const isTransparent = rule?.kind === 'lazy' || rule?.kind === 'check';
  return isTransparent ? structIn(rule.inner) : rule?.kind === 'struct' ? rule : undefined;
}

/** The values that a field can take, if it is a `oneOf`. */
function literalsOf(rule: Rule | undefined): readonly unknown[] | undefined {
  if (rule?.kind === 'check' || rule?.kind === 'from') return literalsOf(rule.inner);
  if (rule?.kind !== 'optional' && rule?.kind !== 'nullable') return rule?.literals;
  const literals = literalsOf(rule.inner);
  return literals && [...literals, rule.kind === 'optional' ? undefined : null];
}

function tagsAt(all: readonly Rule[], name: string, key: string): Tags {
  const definitions = all.map((option) => definitionOf(structIn(option)?.type));
  const literals = definitions.map((definition) => {
    const slot = definition?.layout.slotOf(name) ?? -1;
    return definition?.keys[slot] === key ? literalsOf(definition.rules[slot]) : undefined;
  });
  const optionsFor = (tag: unknown): Rule[] =>
    all.filter((_, at) => literals[at]?.includes(tag) ?? true);
  return {
    name,
    key,
    optionsByTag: new Map(
      [...new Set(literals.flatMap((some) => some ?? []))].map((tag) => [tag, optionsFor(tag)]),
    ),
    untagged: all.filter((_, at) => !literals[at]),
    loose: definitions.find((definition, at) => literals[at] && definition?.isLoose),
  };
}

/** The field that narrows down the options best, if any field narrows them at all. */
export function findTags(options: readonly Rule[]): Tags | undefined {
  let best: Tags | undefined;
  let fewest = options.length;
  const tried = new Set<string>();
  for (const option of options) {
    const definition = definitionOf(structIn(option)?.type);
    definition?.layout.names.forEach((name, slot) => {
      if (tried.has(name) || !literalsOf(definition.rules[slot])) return;
      tried.add(name);
      const tags = tagsAt(options, name, definition.keys[slot] as string);
      const most = Math.max(...[...tags.optionsByTag.values()].map((left) => left.length));
      if (most < fewest) [best, fewest] = [tags, most];
    });
  }
  return best;
}

/** The key to look for the tag under. A record holds it under its name, not under its raw key. */
export function tagKeyIn({ name, key, loose }: Tags, input: object, isRaw: boolean): unknown {
  if (!isRaw || (key !== name && isKind(input, 'record'))) return name;
  if (!loose || tagAt(input, key) !== undefined) return key;
  const slot = loose.layout.slotOf(name);
  const isTag = (sent: unknown): boolean => loose.slotOfKey(`${sent}`) === slot;
  return (
    entriesIn(input, false)?.[0]
      .map(normalizedKey)
      .find((sent) => typeof sent === 'string' && isTag(sent)) ?? key
  );
}

export function tagAt(input: object, key: unknown): unknown {
  const container = 'has' in input ? containerOf(input) : undefined;
  return container ? container.get(input, key, undefined) : ownValue(input, key as string);
}

/** The tags that belong to exactly one option, each with that option. */
export function soleVariants({ optionsByTag }: Tags): [unknown, Rule][] {
  return [...optionsByTag]
    .filter(([tag, options]) => tag !== undefined && options.length === 1)
    .map(([tag, options]) => [tag, options[0] as Rule]);
}
