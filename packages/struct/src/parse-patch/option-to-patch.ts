import { type Entries, isKind } from '#core';
import { structIn } from '../fields/tags.js';
import { definitionOf } from '../instances/definition.js';
import { entriesIn } from '../instances/read-fields.js';
import { type Rule, wraps } from '../rules/rule.js';

export function isOf({ type }: Rule, value: unknown): boolean {
  return value instanceof (type as CallableFunction);
}

/** The variant that the input's tag names; without one, the current one, if the input fits it. */
export function optionToPatch(
  { options = [], optionsFor, hasTag }: Rule,
  current: unknown,
  input: unknown,
): Rule | undefined {
  const named = optionsFor?.(input, true) ?? options;
  const held = options.find((option) => {
    const struct = structIn(option);
    return struct ? isOf(struct, current) : wraps(option, 'map') && isKind(current, 'map');
  });
  const definition = held && definitionOf(structIn(held)?.type);
  const sent = (entriesIn(input, false) as Entries)[0].map((key) => String(key));
  if (hasTag?.(input as object)) {
    if (held && named.includes(held)) return held;
    return named.length === 1 ? named[0] : undefined;
  }
  const isForOther = (key: string): boolean =>
    definition?.slotOfKey(key) === undefined &&
    options.some((option) => definitionOf(structIn(option)?.type)?.slotOfKey(key) !== undefined);
  return named === options && sent.some(isForOther) ? undefined : held;
}
