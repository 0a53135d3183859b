import {
  CONTAINER,
  entriesFrom,
  hasOwn,
  MISSING,
  type NamedContainer,
  ownContainer,
  ownFamily,
  type Properties,
  putProperty,
  RecordBase,
  type RecordOf,
  toProperties,
  unknownField,
} from '#core';

/** A record that may gain and lose keys. Those beyond `Fields` are `unknown`. */
export type OpenStruct<Fields = unknown> = RecordOf<
  Fields & { [key: string]: unknown },
  Fields & { [key: string]: unknown }
> & { readonly [key: string]: unknown };

const NAME = 'OpenStruct';

class Open extends RecordBase {}

function isName(key: unknown): key is string | number {
  return typeof key === 'string' || typeof key === 'number';
}

function write(fields: object, keys: readonly unknown[], values: readonly unknown[]): Properties {
  const next = Object.create(Open.prototype);
  for (const [key, value] of Object.entries(fields)) putProperty(next, key, value);
  keys.forEach((key, index) => {
    if (!isName(key)) throw unknownField(NAME, key);
    if (values[index] === MISSING) delete next[key];
    else putProperty(next, key, values[index]);
  });
  return Object.freeze(next);
}

function get(record: Properties, key: unknown, notSet: unknown): unknown {
  return isName(key) && hasOwn(record, key) ? record[key] : notSet;
}

function setAll(
  record: Properties,
  keys: readonly unknown[],
  values: readonly unknown[],
): Properties {
  const same = keys.every((key, index) => Object.is(get(record, key, MISSING), values[index]));
  return same ? record : write(record, keys, values);
}

function openContainer(): NamedContainer<Properties> {
  return {
    kind: 'record',
    family: ownFamily,
    typeOf: () => NAME,
    nameOf: () => NAME,
    size: (record) => Object.keys(record).length,
    get,
    walk: (record, visit) => Object.keys(record).every((key) => visit(record[key], key) !== false),
    set: (record, key, value) => setAll(record, [key], [value]),
    setAll,
    remove: (record, key) => setAll(record, [key], [MISSING]),
    build: (_, keys, values) => write({}, keys, values),
  };
}

export function isOpenStruct(value: unknown): boolean {
  return ownContainer(value)?.typeOf(value as object) === NAME;
}

/**
 * A frozen value with the entries of `fields` as properties, and a Record's methods. Any key may be
 * set or deleted. Shallow. O(n), as is each write.
 */
export function openStruct<Fields extends object>(
  fields?: Fields,
): OpenStruct<Fields extends Iterable<unknown> ? unknown : Fields> {
  if (!hasOwn(Open.prototype, CONTAINER)) {
    Object.defineProperty(Open.prototype, CONTAINER, { value: openContainer() });
    Object.defineProperty(Open, 'name', { value: NAME });
  }
  // `toProperties` rejects keys that would collide as strings, such as `1` and `'1'`.
  return write({}, ...entriesFrom(toProperties(...entriesFrom(fields)))) as never;
}
