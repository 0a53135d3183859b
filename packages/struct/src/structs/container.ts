/** The container protocol for structs. Every write to a struct goes through here. */
import {
  MISSING,
  Map as PersistentMap,
  type Properties,
  recordContainer,
  type StructContainer,
  Warmup,
} from '#core';
import { compileSet } from '../generated/compile-set.js';
import { assemble, validated } from '../instances/assemble.js';
import { type Definition, typeKeyOf } from '../instances/definition.js';
import { extrasOf } from '../instances/extras.js';
import { isOrWraps, type Rule } from '../rules/rule.js';
import { INVALID, Run } from '../rules/run.js';
import { isSameValue } from '../rules/same-value.js';

export function structContainer(definition: Definition): StructContainer<Properties> {
  const { name, layout, rules, unknownKeys } = definition;
  const { names } = layout;

  function write(
    record: Properties,
    keys: readonly unknown[],
    given: readonly unknown[],
    mayAddExtras = false,
  ): Properties {
    const run = new Run(false);
    const values = layout.read(record);
    let extras = extrasOf(record);
    let changed = false;
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index] as string;
      const slot = layout.slotOf(key);
      if (slot === undefined) {
        if (extras?.has(key) || (mayAddExtras && typeof key === 'string')) {
          extras ??= PersistentMap();
          extras = given[index] === MISSING ? extras.delete(key) : extras.set(key, given[index]);
        } else run.fail(0, 'unknown field', [key]);
        continue;
      }
      const value = given[index] === MISSING ? undefined : given[index];
      const previous = values[slot];
      if (Object.is(value, previous)) continue;
      run.step(0, key);
      const checked = run.start((rules[slot] as Rule).check, value, previous, 1);
      // If conversion gave a value equal to the old one, keep the old one.
      if (!Object.is(checked, value) && isSameValue(checked, previous)) continue;
      values[slot] = checked;
      changed = true;
    }
    if (run.issues.length) run.orThrow(INVALID, name);
    if (!changed && extras === extrasOf(record)) return record;
    const next = assemble(definition, Object.getPrototypeOf(record), values, extras);
    return run.orThrow(validated(definition, next, run, 0), name) as Properties;
  }

  const quickSet = new Warmup((record: object) =>
    compileSet(definition, Object.getPrototypeOf(record)),
  );

  function set(record: Properties, key: unknown, value: unknown): Properties {
    const next = quickSet.use(record)?.(record, key, value) as Properties | undefined;
    return next ?? write(record, [key], [value]);
  }

  const base = recordContainer(layout, () => name, write);
  const container: StructContainer<Properties> = {
    ...base,
    set,
    isTransient: (key) => isOrWraps(rules[layout.slotOf(key) ?? -1], 'transient'),
  };
  if (definition.isDynamic) {
    const identity = typeKeyOf(definition);
    return { ...container, typeOf: () => identity };
  }
  if (unknownKeys !== 'keep') return container;
  return {
    ...container,
    size: (record) => names.length + (extrasOf(record)?.size ?? 0),
    get: (record, key, notSet) =>
      extrasOf(record)?.has(key as string)
        ? extrasOf(record)?.get(key as string)
        : base.get(record, key, notSet),
    entries(record) {
      const extras = extrasOf(record) ?? PersistentMap();
      return [
        [...names, ...extras.keys()],
        [...layout.read(record), ...extras.values()],
      ];
    },
    walk: (record, visit) =>
      base.walk(record, visit) &&
      (extrasOf(record)?.every((value, key) => visit(value, key) !== false) ?? true),
    build(record, keys, values) {
      const kept = new Set(keys);
      const dropped = [...names, ...(extrasOf(record)?.keys() ?? [])].filter(
        (key) => !kept.has(key),
      );
      return write(record, [...keys, ...dropped], [...values, ...dropped.map(() => MISSING)], true);
    },
  };
}
