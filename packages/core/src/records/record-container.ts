import type { Properties } from '../base/classify.js';
import { EMPTY } from '../collections/from-js.js';
import { CONTAINER, MISSING, type NamedContainer } from '../containers/protocol.js';
import type { Layout } from './layout.js';

/** A record with these values in these fields, where `MISSING` asks for a field's default. */
export type RecordWriter = NamedContainer<Properties>['setAll'];

/** The protocol table of one record type. What sets a type apart is how it writes. */
export function recordContainer(
  layout: Layout,
  nameOf: (record: object) => string,
  write: RecordWriter,
): NamedContainer<Properties> {
  const { names } = layout;
  return {
    kind: 'record',
    family: EMPTY.map[CONTAINER].family,
    typeOf: Object.getPrototypeOf,
    nameOf,
    size: () => names.length,
    get: (record, key, notSet) =>
      layout.slotOf(key) === undefined ? notSet : record[key as string],
    walk: (record, visit) =>
      layout.read(record).every((value, slot) => visit(value, names[slot]) !== false),
    entries: (record) => [names.slice(), layout.read(record)],
    set: (record, key, value) => write(record, [key], [value]),
    setAll: write,
    remove: (record, key) => write(record, [key], [MISSING]),
    build(record, keys, values) {
      const given = new Set(keys);
      const dropped = names.filter((name) => !given.has(name));
      return write(record, [...keys, ...dropped], [...values, ...dropped.map(() => MISSING)]);
    },
  };
}
