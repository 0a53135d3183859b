import { EMPTY } from '../collections/from-js.js';
import type { Properties } from '../value/classify.js';
import { CONTAINER, type Container } from '../value/protocol.js';
import { unknownField } from '../value/validation-error.js';
import type { Layout } from './layout.js';

/** What sets one record type apart from another. */
export interface RecordRules {
  readonly layout: Layout;
  nameOf(prototype: object): string;
  /** What to store when `value` is written over `previous`. It throws to refuse. */
  admit(slot: number, value: unknown, previous: unknown, record: object): unknown;
  /** What a deleted field goes back to. */
  reset(slot: number, record: object): unknown;
}

export function recordContainer({
  layout,
  nameOf,
  admit,
  reset,
}: RecordRules): Container<Properties> {
  const { names } = layout;

  function slotFor(record: object, key: unknown): number {
    const slot = layout.slotOf(key);
    if (slot === undefined) throw unknownField(nameOf(Object.getPrototypeOf(record)), key);
    return slot;
  }

  function withValues(record: Properties, values: unknown[]): Properties {
    return Object.freeze(layout.make(Object.getPrototypeOf(record), values));
  }

  function setAll(
    record: Properties,
    keys: readonly unknown[],
    given: readonly unknown[],
  ): Properties {
    const values = layout.read(record);
    let changed = false;
    for (let index = 0; index < keys.length; index++) {
      const slot = slotFor(record, keys[index]);
      const previous = values[slot];
      if (Object.is(given[index], previous)) continue;
      values[slot] = admit(slot, given[index], previous, record);
      changed ||= !Object.is(values[slot], previous);
    }
    return changed ? withValues(record, values) : record;
  }

  function remove(record: Properties, key: unknown): Properties {
    const slot = slotFor(record, key);
    const values = layout.read(record);
    const previous = values[slot];
    values[slot] = reset(slot, record);
    return Object.is(values[slot], previous) ? record : withValues(record, values);
  }

  return {
    kind: 'record',
    family: EMPTY.map[CONTAINER].family,
    typeOf: Object.getPrototypeOf,
    nameOf: (record) => nameOf(Object.getPrototypeOf(record)),
    size: () => names.length,
    get: (record, key, notSet) =>
      layout.slotOf(key) === undefined ? notSet : record[key as string],
    walk: (record, visit) =>
      layout.read(record).every((value, slot) => visit(value, names[slot]) !== false),
    set: (record, key, value) => setAll(record, [key], [value]),
    setAll,
    remove,
    build(record, keys, values) {
      const given = new Set(keys);
      return names.filter((name) => !given.has(name)).reduce(remove, setAll(record, keys, values));
    },
  };
}
