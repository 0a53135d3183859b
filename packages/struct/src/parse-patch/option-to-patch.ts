import { type Entries, isKind } from '#core';
import { structIn } from '../fields/tags.js';
import { definitionOf } from '../instances/definition.js';
import { entriesIn } from '../instances/read-fields.js';
import { isOrWraps, type Rule } from '../rules/rule.js';

export function isInstanceOf({ type }: Rule, value: unknown): boolean {
  return value instanceof (type as CallableFunction);
}

/**
 * The option of a union to merge `input` with. It is the one that the input's tag names. Without a
 * tag it is the option of the current value, unless the input has a key of another option.
 */
export function optionToPatch(
  { options = [], optionsFor, hasTag }: Rule,
  current: unknown,
  input: unknown,
): Rule | undefined {
  const named = optionsFor?.(input, true) ?? options;
  const currentOption = options.find((option) => {
    const struct = structIn(option);
    return struct
      ? isInstanceOf(struct, current)
      : isOrWraps(option, 'map') && isKind(current, 'map');
  });
  const definition = currentOption && definitionOf(structIn(currentOption)?.type);
  const sent = (entriesIn(input, false) as Entries)[0].map((key) => String(key));
  if (hasTag?.(input as object)) {
    if (currentOption && named.includes(currentOption)) return currentOption;
    return named.length === 1 ? named[0] : undefined;
  }
  const isForOther = (key: string): boolean =>
    definition?.slotOfKey(key) === undefined &&
    options.some((option) => definitionOf(structIn(option)?.type)?.slotOfKey(key) !== undefined);
  return named === options && sent.some(isForOther) ? undefined : currentOption;
}
