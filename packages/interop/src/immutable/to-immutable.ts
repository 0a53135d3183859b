import * as Immutable from 'immutable';
import {
  type Container,
  entriesOf,
  ownContainer,
  type Properties,
  sameItems,
  sameValueZero,
  toProperties,
  typeNameOf,
  ValidationError,
} from '#core';
import { definitionOf, isOpenStruct } from '#struct';
import { checkVersion } from './check-version.js';
import {
  asOriginal,
  type ConversionOptions,
  pairedClasses,
  rememberOriginal,
} from './record-pairs.js';
import { type Direction, translate } from './translate.js';
import type { ToImmutable } from './types.js';

type ImmutableRecordType = Immutable.Record.Factory<Properties>;

/**
 * The last Immutable.js type generated for each varve type. The keys vary only for extras and open
 * structs.
 */
const generated = /* @__PURE__ */ new WeakMap<
  object,
  { keys: string[]; type: ImmutableRecordType }
>();

/** Names under which an Immutable.js Record cannot keep a value. */
const UNUSABLE: readonly string[] = ['__proto__', 'hasOwnProperty', '_values', '__ownerID'];

const open: Direction['open'] = (node) => {
  const container = ownContainer(node);
  return container && { kind: container.kind, entries: entriesOf(container, node) };
};

function lostField(source: object, key: string): ValidationError {
  return new ValidationError(`${typeNameOf(ownContainer(source), source)}`, [
    { path: [key], message: 'expected a field and value that the Immutable.js Record can hold' },
  ]);
}

function typeFor(record: object, keys: string[], direction: Direction): ImmutableRecordType {
  const prototype = Object.getPrototypeOf(record);
  const last = generated.get(prototype);
  if (last && sameItems(last.keys, keys)) return last.type;

  const container = ownContainer(record) as Container;
  // A struct's defaults may be missing or computed, so its counterpart has none.
  const hasDefaults = !definitionOf(record) && !isOpenStruct(record);
  const model = hasDefaults ? container.build(record, [], []) : record;
  const defaults = keys.map((key) =>
    hasDefaults ? container.get(model, key, undefined) : undefined,
  );
  const fields = translate(toProperties(keys, defaults), direction) as Properties;
  const type = Immutable.Record(fields, typeNameOf(container, record));
  generated.set(prototype, { keys, type });
  rememberOriginal(type, model);
  return type;
}

/**
 * Converts varve collections and Records to an Immutable.js OrderedMap, OrderedSet, List or Record,
 * at every depth, including keys. Other containers keep their kind. Throws a `PathError` if two
 * keys differ in varve but are equal in Immutable.js, and a `ValidationError` for a field that an
 * Immutable.js Record would drop. O(n).
 */
export function toImmutable<T>(value: T, options: ConversionOptions = {}): ToImmutable<T> {
  checkVersion();
  const partners = pairedClasses(options);

  function make(source: object, keys: string[], values: unknown[]): object {
    const Partner = partners.get(Object.getPrototypeOf(source));
    // Pass a Map: Immutable.js would misread a plain object that has a `length` or a brand key.
    const input = Immutable.Map(keys.map((key, index): [string, unknown] => [key, values[index]]));
    if (Partner) return new Partner(input as never);
    return asOriginal(source, keys, values) ?? typeFor(source, keys, direction)(input);
  }

  const direction: Direction = {
    open,
    empty(kind) {
      if (kind === 'list') return Immutable.List();
      return kind === 'map' ? Immutable.OrderedMap() : Immutable.OrderedSet();
    },
    record(source, keys, values) {
      const unusable = keys.find((key) => UNUSABLE.includes(key));
      if (unusable) throw lostField(source, unusable);
      const record = make(source, keys, values) as Immutable.Record<Properties>;
      // Immutable.js silently ignores an unknown field, and replaces `undefined` with the default.
      const lost = keys.find(
        (key, index) => !record.has(key) || !sameValueZero(record.get(key), values[index]),
      );
      if (lost !== undefined) throw lostField(source, lost);
      return record;
    },
  };
  return translate(value, direction) as ToImmutable<T>;
}
