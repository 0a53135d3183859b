import { containerOf, type Entries, entriesOf, isKind, type Kind, ownContainer } from '#core';
import { remembering } from '../rules/remembering.js';
import type { Check, Rule } from '../rules/rule.js';
import { partRuleOf } from '../rules/rule-of.js';
import { INVALID, type Run } from '../rules/run.js';
import type { AnyField } from '../types.js';
import { changedItems } from './changed-items.js';
import { field } from './field.js';
import { checkKey } from './map-keys.js';

/** What differs between `t.list`, `t.set` and `t.map`. */
export interface CollectionSpec<C> {
  readonly kind: 'list' | 'set' | 'map';
  /** Another kind that it can be made from. */
  readonly from?: Kind;
  readonly keyRule?: Rule;
  /** Generates a faster check for raw input, which leaves what it cannot do to `fallback`. */
  readonly compile?: (item: Rule, fallback: Check) => Check | undefined;
  /** A new collection of the checked `entries`. */
  create(entries: Entries, run: Run, depth: number): C | typeof INVALID;
  /** Writes the checked `entries` into an existing collection. */
  update(collection: C, entries: Entries, run: Run, depth: number): C | typeof INVALID;
}

/**
 * Whether `value` is a varve collection that can be stored as it is. The mutable one inside
 * `withMutations` is not.
 */
function isStored(value: unknown, kind: Kind): value is object {
  return isKind(value, kind) && !!ownContainer(value)?.family.persistent;
}

export function collectionField<F, C>(
  { kind, from, keyRule, compile, create, update }: CollectionSpec<C>,
  items: AnyField,
): F {
  const item = partRuleOf(items);
  const check: Check = (value, run, depth, previous) => {
    const container = containerOf(value);
    if (!container || (container.kind !== kind && container.kind !== from)) {
      return run.mismatch(depth, kind, value);
    }
    const stored = isStored(value, kind);
    const oldVersion = stored && isStored(previous, kind) ? previous : undefined;
    const entries =
      oldVersion && kind === 'list'
        ? changedItems(container, value as object, oldVersion)
        : entriesOf(container, value as object, oldVersion);
    const [keys, values] = entries;
    const before = run.issues.length;
    run.enter(depth, keys.length);
    for (let index = 0; index < keys.length; index++) {
      run.step(depth, keys[index]);
      const old = oldVersion && ownContainer(oldVersion)?.get(oldVersion, keys[index], undefined);
      values[index] = item.check(values[index], run, depth + 1, old);
      if (run.isFull) return INVALID;
    }
    if (run.issues.length > before || run.isFull) {
      // `create` and `update` would check the keys. Report bad keys here too, along with the bad
      // values.
      if (keyRule) checkKeys(keyRule, keys, run, depth);
      return INVALID;
    }
    return stored ? update(value as C, entries, run, depth) : create(entries, run, depth);
  };
  return field({
    kind,
    expected: kind,
    item,
    keyRule,
    check: remembering(check),
    compile() {
      const generated = compile?.(item, check);
      return generated && remembering(generated, check);
    },
  });
}

export function setAll<C extends object>(collection: C, entries: Entries): C {
  return ownContainer(collection)?.setAll(collection, ...entries) as C;
}

export function checkKeys(keyRule: Rule, keys: unknown[], run: Run, depth: number): unknown[] {
  return keys.map((key) => (run.isFull ? INVALID : checkKey(keyRule, key, run, depth)));
}
