/** From a row of a stored text's table of types to the function that revives its values. */
import {
  CONTAINER,
  hasOwn,
  isObject,
  isPlain,
  itemsFrom,
  ownContainer,
  type Properties,
  toProperties,
  wrongType,
} from '#core';
import { definitionOf, reviveStruct, structFrom } from '#struct';
import { FormatError } from '../format-error.js';
import { DYNAMIC, LISTED } from './stored-tags.js';

/** A Record or struct type, or a class that extends one. */
export type StoredType = new (...args: never) => object;

/** Given the stored fields of a value of a listed type, it returns those that the type has now. */
export type Migrate = (
  typeName: string,
  fields: { [field: string]: unknown },
) => { readonly [field: string]: unknown };

export interface TypeRow {
  readonly name: string;
  readonly fields: readonly string[];
  /** Absent if the type had to be listed, and is not. */
  readonly revive: ((values: unknown[]) => object) | undefined;
}

export function typesByName(types: Iterable<StoredType> | undefined): Map<string, StoredType> {
  const byName = new Map<string, StoredType>();
  for (const type of itemsFrom(types) as StoredType[]) {
    const container = typeof type === 'function' ? ownContainer(type.prototype) : undefined;
    if (!container?.nameOf) throw wrongType('only Record and struct types in types', type);
    const name = `${container.nameOf(Object.create(type.prototype))}`;
    if ((byName.get(name) ?? type) !== type) {
      throw new TypeError(`Expected a name of its own for each of types, got "${name}" for two`);
    }
    byName.set(name, type);
  }
  return byName;
}

export function readRow(
  row: unknown,
  listed: ReadonlyMap<string, StoredType>,
  migrate: Migrate | undefined,
): TypeRow {
  const isText = Array.isArray(row) && row.every((cell) => typeof cell === 'string');
  const [sort, name, ...fields]: string[] = isText ? row : [];
  const isSound = (sort === LISTED || sort === DYNAMIC) && new Set(fields).size === fields.length;
  if (!isSound || name === undefined) {
    throw new FormatError('Expected each stored type to have a sort, a name and distinct fields');
  }

  const type = listed.get(name);
  if (sort === DYNAMIC && !isDynamicWith(type, fields)) {
    const dynamic = structFrom(name, fields);
    return {
      name,
      fields,
      revive: (values) => reviveStruct(dynamic, toProperties(fields, values)),
    };
  }
  if (!type) return { name, fields, revive: undefined };
  const make = makerFor(type);
  function revive(values: unknown[]): object {
    const stored = toProperties(fields, values);
    const current: unknown = migrate ? migrate(name as string, stored) : stored;
    if (isObject(current) && isPlain(current)) return make(current);
    throw wrongType(`migrate to return a plain object of fields for ${name}`, current);
  }
  return { name, fields, revive };
}

function isDynamicWith(type: StoredType | undefined, fields: readonly string[]): boolean {
  const definition = definitionOf(type);
  if (!definition?.isDynamic || definition.layout.names.length !== fields.length) return false;
  return fields.every((field) => definition.layout.slotOf(field) !== undefined);
}

/** As in a write, no subclass's constructor runs: it may convert, or take other arguments. */
function makerFor(type: StoredType): (fields: Properties) => object {
  if (definitionOf(type)) return (fields) => reviveStruct(type, fields);
  let base: object = type.prototype;
  while (!hasOwn(base, CONTAINER)) base = Object.getPrototypeOf(base);
  return (fields) => Reflect.construct(base.constructor, [fields], type);
}
