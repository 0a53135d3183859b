import { hasOwn, isObject, isPlain } from '../base/classify.js';
import { wrongType } from '../base/describe.js';
import { relocated, unknownField } from '../base/validation-error.js';
import { factory, isKind } from '../collections/factory.js';
import { containerOf } from '../containers/container-of.js';
import { entriesFrom } from '../containers/inputs.js';
import { type Container, MISSING, ownContainer } from '../containers/protocol.js';
import { es5SubclassOf } from './es5-subclass.js';
import { Layout } from './layout.js';
import { recordPrototype } from './record-base.js';
import { type RecordWriter, recordContainer } from './record-container.js';
import type { RecordIn, RecordInput, RecordOf } from './record-types.js';

type Values<Fields> = Partial<RecordInput<Fields>> | Iterable<readonly [string, unknown]>;

/** Makes records of one type, with or without `new`. It can be extended as a class. */
export interface RecordType<Fields> {
  (values?: Values<Fields>): RecordOf<Fields>;
  new (values?: Values<Fields>): RecordOf<Fields>;
}

export interface RecordFactory {
  <Fields extends object>(defaults: Fields, name?: string): RecordType<Fields>;
  /** Whether `value` is a Record or struct of varve's. */
  isRecord<T>(value: T): value is RecordIn<T>;
  [Symbol.hasInstance]<T>(value: T): value is RecordIn<T>;
}

/** Keeps the built-in type `Record<K, V>` usable in a file that imports this `Record`. */
export type Record<K extends PropertyKey, V> = { [Key in K]: V };

/**
 * The default record `initial` with the entries of `input` written over it. Returns `previous` if
 * that already has exactly those values.
 */
function overlayDefault(
  container: Container,
  initial: object,
  input: unknown,
  previous: unknown,
): object {
  const [keys, values] = entriesFrom(input);
  if (!isObject(previous) || Object.getPrototypeOf(previous) !== Object.getPrototypeOf(initial)) {
    return container.setAll(initial, keys, values);
  }
  const given = new Set<unknown>(keys.map((key) => (typeof key === 'number' ? `${key}` : key)));
  const reset = (_: unknown, key: unknown): void => {
    if (given.has(key)) return;
    given.add(key);
    keys.push(key);
    values.push(container.get(initial, key, MISSING));
  };
  // Open structs of one type may differ in their keys.
  container.walk(initial, reset);
  container.walk(previous, reset);
  return container.setAll(previous, keys, values);
}

function defineRecord(defaults: unknown, name?: string): unknown {
  if (!isObject(defaults) || !isPlain(defaults))
    throw wrongType('a plain object of defaults', defaults);
  if (name !== undefined && typeof name !== 'string') throw wrongType('a name', name);
  const names = Object.keys(defaults);
  const initial = Object.values(defaults);
  const nested = initial.map((value) =>
    isKind(value, 'record') ? ownContainer(value) : undefined,
  );
  const layout = new Layout(names);
  const nameOf = (prototype: object): string => name ?? (prototype.constructor.name || 'Record');

  /**
   * The value to store in a field. If the field's default is a Record, an object or Map becomes
   * one.
   */
  function storedValue(slot: number, value: unknown, previous?: unknown): unknown {
    const container = nested[slot];
    const kind = container && containerOf(value)?.kind;
    if (!container || (kind !== 'object' && kind !== 'map')) return value;
    try {
      return overlayDefault(container, initial[slot] as object, value, previous);
    } catch (error) {
      throw relocated(error, [names[slot]]);
    }
  }

  function slotFor(key: unknown, prototype: object): number {
    const slot = layout.slotOf(key);
    if (slot === undefined) throw unknownField(nameOf(prototype), key);
    return slot;
  }

  function Type(this: unknown, input?: unknown): object {
    const target = new.target ?? (this === undefined ? undefined : es5SubclassOf(Type, this));
    const prototype = (target ?? Type).prototype;
    const values = initial.slice();
    if (isObject(input) && isPlain(input) && !(Symbol.iterator in input)) {
      let slot = -1;
      for (const key in input) {
        if (!hasOwn(input, key)) continue;
        // Fields mostly come in order, which saves the lookup.
        slot =
          slot + 1 < names.length && names[slot + 1] === key ? slot + 1 : slotFor(key, prototype);
        values[slot] = nested[slot] ? storedValue(slot, input[key]) : input[key];
      }
    } else {
      if (!target && isObject(input) && Object.getPrototypeOf(input) === prototype) return input;
      const [keys, given] = entriesFrom(input);
      keys.forEach((key, index) => {
        const slot = slotFor(key, prototype);
        values[slot] = storedValue(slot, given[index]);
      });
    }
    return Object.freeze(layout.make(prototype, values));
  }

  const write: RecordWriter = (record, keys, given) => {
    const prototype = Object.getPrototypeOf(record);
    const values = layout.read(record);
    let changed = false;
    for (let index = 0; index < keys.length; index++) {
      const slot = slotFor(keys[index], prototype);
      const previous = values[slot];
      values[slot] =
        given[index] === MISSING ? initial[slot] : storedValue(slot, given[index], previous);
      changed ||= !Object.is(values[slot], previous);
    }
    return changed ? Object.freeze(layout.make(prototype, values)) : record;
  };

  const container = recordContainer(
    layout,
    (record) => nameOf(Object.getPrototypeOf(record)),
    write,
  );
  Type.prototype = recordPrototype(Type, names, container);
  return Object.defineProperty(Type, 'name', { value: name ?? 'Record' });
}

/**
 * Defines a record type: a fixed set of fields, each with a default. Its records are frozen, have
 * their fields as own properties, and refuse unknown ones.
 */
export const Record: RecordFactory = /* @__PURE__ */ factory('record', defineRecord, {
  isRecord: (value: unknown) => isKind(value, 'record'),
});
