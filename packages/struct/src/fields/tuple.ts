import { containerOf, entriesOf, sameItems } from '#core';
import { remembering } from '../rules/remembering.js';
import type { Check } from '../rules/rule.js';
import { partRuleOf } from '../rules/rule-of.js';
import { INVALID } from '../rules/run.js';
import type { AnyField, InputOf, OutputOf, RawOf, StandardField } from '../types.js';
import { field } from './field.js';

/** A frozen array with one item for each of `fields`. It also accepts a List. */
export function tuple<const Fields extends readonly AnyField[]>(
  ...fields: Fields
): StandardField<{
  output: { readonly [I in keyof Fields]: OutputOf<Fields[I]> };
  input: { readonly [I in keyof Fields]: InputOf<Fields[I]> };
  optional: false;
  raw: { -readonly [I in keyof Fields]: RawOf<Fields[I]> };
}> {
  const items = fields.map(partRuleOf);
  const expected = `tuple of ${items.length}`;
  const check: Check = (value, run, depth, previous) => {
    const container = containerOf(value);
    if (container?.kind !== 'list') return run.mismatch(depth, expected, value);
    const size = container.size(value as object);
    if (size > items.length) return run.fail(depth, `expected ${expected}, got ${size} items`);
    const given = entriesOf(container, value as object)[1];
    const old: unknown[] = Array.isArray(previous) ? previous : [];
    const before = run.issues.length;
    const checked: unknown[] = [];
    run.enter(depth, items.length);
    for (const [index, item] of items.entries()) {
      run.step(depth, index);
      const isKept = index < old.length && Object.is(given[index], old[index]);
      checked.push(isKept ? old[index] : item.check(given[index], run, depth + 1, old[index]));
      if (run.isFull) return INVALID;
    }
    if (run.issues.length > before) return INVALID;
    const isStored = Array.isArray(value) && Object.isFrozen(value) && sameItems(value, checked);
    return isStored ? value : Object.freeze(checked);
  };
  return field({ kind: 'tuple', expected, items, check: remembering(check) });
}
