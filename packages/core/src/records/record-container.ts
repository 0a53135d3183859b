import type { Properties } from '../base/classify.js';
import { ownFamily } from '../collections/family.js';
import { MISSING, type NamedContainer } from '../containers/protocol.js';
import type { Layout } from './layout.js';

/**
 * Returns a record with the given fields changed. The value `MISSING` resets a field to its
 * default.
 */
export type RecordWriter = NamedContainer<Properties>['setAll'];

/** The container protocol for one record type. Records and structs differ only in `write`. */
export function recordContainer(
  layout: Layout,
  nameOf: (record: object) => string,
  write: RecordWriter,
): NamedContainer<Properties> {
  const { names } = layout;
  return {
    kind: 'record',
    family: ownFamily,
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
