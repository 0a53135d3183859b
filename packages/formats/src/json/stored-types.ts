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
  type ValueClass,
  valueTypeOf,
  wrongType,
} from '#core';
import { definitionOf, reviveStruct, structFrom } from '#struct';
import { FormatError } from '../format-error.js';
import { DYNAMIC, LEAF, LISTED } from './stored-tags.js';

/** A Record or struct type, or a class that extends one. */
export type StoredType = new (...args: never) => object;

/** Given the stored fields of a value of a listed type, it returns those that the type has now. */
export type Migrate = (
  typeName: string,
  fields: { [field: string]: unknown },
) => { readonly [field: string]: unknown };

export interface TypeRow {
  readonly name: string;
  /** None for a leaf, whose one value is its data. */
  readonly fields: readonly string[] | undefined;
  /** Absent if the type had to be listed, and is not. */
  readonly revive: ((values: unknown[]) => object) | undefined;
}

/** All that `types` may hold: also a class that `valueType` has named, or one of Temporal's. */
export type ListedType = StoredType | ValueClass;

function blankOf(type: ListedType): object {
  return Object.create(type.prototype);
}

function nameOf(type: ListedType): string {
  const blank = typeof type === 'function' && isObject(type.prototype) && blankOf(type);
  const name = blank
    ? (ownContainer(blank)?.nameOf?.(blank) ?? valueTypeOf(blank)?.name)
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

/** As in a write, no subclass's constructor runs: it may convert, or take other arguments. */
function makerFor(type: ListedType): (fields: Properties) => object {
  if (!ownContainer(type.prototype)) {
    return (fields) => Object.setPrototypeOf({ ...fields }, type.prototype);
  }
  if (definitionOf(type)) return (fields) => reviveStruct(type, fields);
  let base: object = type.prototype;
  while (!hasOwn(base, CONTAINER)) base = Object.getPrototypeOf(base);
  return (fields) => Reflect.construct(base.constructor, [fields], type as StoredType);
}
