/** Reads the table of types in a stored text, and makes a function to revive each type's values. */
import {
  CONTAINER,
  hasOwn,
  isObject,
  isPlain,
  itemsFrom,
  ownContainer,
  type Properties,
  toProperties,
  typeNameOf,
  type ValueClass,
  valueTypeOf,
  wrongType,
} from '#core';
import { definitionOf, reviveStruct, structFrom } from '#struct';
import { FormatError } from '../format-error.js';
import { DYNAMIC, LEAF, LISTED } from './stored-tags.js';

/** A Record or struct type, or a class that extends one. */
export type StoredType = new (...args: never) => object;

/** Receives a value's type name and stored fields, and returns the fields that the type has now. */
export type Migrate = (
  typeName: string,
  fields: { [field: string]: unknown },
) => { readonly [field: string]: unknown };

export interface TypeRow {
  readonly name: string;
  /** `undefined` for a registered leaf, which stores its data as a single value. */
  readonly fields: readonly string[] | undefined;
  /** `undefined` if the type must be listed in the option `types`, and is not. */
  readonly revive: ((values: unknown[]) => object) | undefined;
}

/**
 * An entry of `types`: a Record or struct type, a class named by `valueType`, or a Temporal class.
 */
export type ListedType = StoredType | ValueClass;

function blankOf(type: ListedType): object {
  return Object.create(type.prototype);
}

function nameOf(type: ListedType): string {
  const blank = typeof type === 'function' && isObject(type.prototype) && blankOf(type);
  const name = blank
    ? (typeNameOf(ownContainer(blank), blank) ?? valueTypeOf(blank)?.name)
    : undefined;
  if (name !== undefined) return `${name}`;
  throw wrongType(
    'only Record and struct types, and classes that valueType has named, in types',
    type,
  );
}

export function typesByName(types: Iterable<ListedType> | undefined): Map<string, ListedType> {
  const byName = new Map<string, ListedType>();
  for (const type of itemsFrom(types) as ListedType[]) {
    const name = nameOf(type);
    if ((byName.get(name) ?? type) !== type) {
      throw new TypeError(`Expected a name of its own for each of types, got "${name}" for two`);
    }
    byName.set(name, type);
  }
  return byName;
}

export function readRow(
  row: unknown,
  listed: ReadonlyMap<string, ListedType>,
  migrate: Migrate | undefined,
  version: number,
): TypeRow {
  const isText = Array.isArray(row) && row.every((cell) => typeof cell === 'string');
  const [sort, name, ...fields]: string[] = isText ? row : [];
  const isLeaf = sort === LEAF && version > 1 && fields.length === 0;
  const isSound =
    (sort === LISTED || sort === DYNAMIC || isLeaf) && new Set(fields).size === fields.length;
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
  if (!type) return { name, fields: isLeaf ? undefined : fields, revive: undefined };
  const { toData, fromData } = valueTypeOf(blankOf(type)) ?? {};
  if (isLeaf ? !fromData : toData) {
    const form = isLeaf ? 'with toData and fromData' : 'without toData';
    throw new FormatError(`Expected the type "${name}" to be as it was stored: ${form}`);
  }
  if (fromData) return { name, fields: undefined, revive: ([data]) => fromData(data) as object };
  const make = makerFor(type);
  function revive(values: unknown[]): object {
    const stored = toProperties(fields, values);
    const current: unknown = migrate ? migrate(name as string, stored) : stored;
    if (isObject(current) && isPlain(current)) return make(current);
    throw wrongType(`migrate to return a plain object of fields for ${name}`, current);
  }
  return { name, fields, revive };
}

function isDynamicWith(type: ListedType | undefined, fields: readonly string[]): boolean {
  const definition = definitionOf(type);
  if (!definition?.isDynamic || definition.layout.names.length !== fields.length) return false;
  return fields.every((field) => definition.layout.slotOf(field) !== undefined);
}

/**
 * Returns a function that makes an instance from its fields. Like `set`, it does not run a
 * subclass's constructor, which may convert values or take other arguments.
 */
function makerFor(type: ListedType): (fields: Properties) => object {
  if (!ownContainer(type.prototype)) {
    return (fields) => Object.setPrototypeOf({ ...fields }, type.prototype);
  }
  if (definitionOf(type)) return (fields) => reviveStruct(type, fields);
  let base: object = type.prototype;
  while (!hasOwn(base, CONTAINER)) base = Object.getPrototypeOf(base);
  return (fields) => Reflect.construct(base.constructor, [fields], type as StoredType);
}
