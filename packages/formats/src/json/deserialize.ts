import {
  type Container,
  hasOwn,
  isObject,
  List,
  ownContainer,
  PathError,
  Map as PersistentMap,
  Set as PersistentSet,
  type Properties,
  putProperty,
  relocated,
  TEMPORAL_NAME,
  toProperties,
  valueTypeOf,
  Walk,
  wrongType,
} from '#core';
import { SortedMap, SortedSet } from '#sorted';
import { openStruct } from '#struct';
import { decode, type EncodingOption, type Input } from '../decode.js';
import { faultIn } from '../faults.js';
import { FormatError } from '../format-error.js';
import { readExactly } from './read-exactly.js';
import { MALFORMED, revivedLeaf } from './stored-leaves.js';
import * as tags from './stored-tags.js';
import { revivedTemporal, temporalClass } from './stored-temporal.js';
import {
  type ListedType,
  type Migrate,
  readRow,
  type StoredType,
  type TypeRow,
  typesByName,
} from './stored-types.js';

/** The options of `deserialize`: the types that it may construct, and how to migrate old values. */
export interface DeserializeOptions<Type = StoredType> {
  /**
   * The Record, struct and registered types that the text may hold. No other is ever constructed.
   */
  readonly types?: Iterable<Type> | undefined;
  /**
   * Updates the stored fields of each value of a listed type. It runs after the value's children
   * are revived, and before the value is validated.
   */
  readonly migrate?: Migrate | undefined;
}

/** Turns a freshly parsed tree into its value, reusing the tree's own objects. */
class Reviver extends Walk<never> {
  readonly #rows: readonly TypeRow[];
  readonly #listed: ReadonlyMap<string, ListedType>;
  readonly #version: number;

  constructor(rows: readonly TypeRow[], listed: ReadonlyMap<string, ListedType>, version: number) {
    super();
    this.#listed = listed;
    this.#version = version;
    this.#rows = rows;
  }

  revive(node: unknown, depth: number): unknown {
    if (!isObject(node)) {
      if (typeof node !== 'number' || Number.isFinite(node)) return node;
      throw this.#fault(depth, 'Expected a stored number to be within range');
    }
    if (!Array.isArray(node)) return this.#object(node as Properties, depth);
    switch (node[0]) {
      case tags.ARRAY:
        return this.#items(node, depth);
      case tags.LIST:
        return List(this.#items(node, depth));
      case tags.SET:
      case tags.NATIVE_SET:
        return this.#set(node[0], this.#items(node, depth), depth);
      case tags.MAP:
      case tags.NATIVE_MAP:
      case tags.BARE_OBJECT:
      case tags.OPEN_STRUCT:
        return this.#keyed(node, depth);
      case tags.SORTED_MAP:
      case tags.SORTED_SET:
        return this.#version > 1 ? this.#sorted(node, depth) : this.#leaf(node, depth);
      default:
        return typeof node[0] === 'number' ? this.#record(node, depth) : this.#leaf(node, depth);
    }
  }

  #fault(depth: number, message: string): FormatError {
    return faultIn(this.pathTo(depth), message);
  }

  #leaf(node: unknown[], depth: number): unknown {
    const isTemporal =
      this.#version > 1 && typeof node[0] === 'string' && TEMPORAL_NAME.test(node[0]);
    const leaf = isTemporal ? this.#temporal(node, depth) : revivedLeaf(node);
    if (leaf !== MALFORMED) return leaf;
    const tag = typeof node[0] === 'string' ? JSON.stringify(node[0].slice(0, 40)) : 'none';
    throw this.#fault(depth, `Expected a known tag with well-formed contents (tag: ${tag})`);
  }

  #temporal(node: unknown[], depth: number): unknown {
    const Class = temporalClass(node[0] as string, this.#listed);
    if (Class) return revivedTemporal(Class, node);
    throw this.#fault(depth, `Expected ${node[0]} to be listed in types, or a global Temporal`);
  }

  #object(object: Properties, depth: number): Properties {
    this.enter(depth, 0);
    for (const key of Object.keys(object)) {
      const child = object[key];
      this.step(depth, key);
      const value = this.revive(child, depth + 1);
      if (value !== child) putProperty(object, key, value);
    }
    return object;
  }

  #items(node: unknown[], depth: number, names?: readonly string[]): unknown[] {
    this.enter(depth, 0);
    const items = node.slice(1);
    for (let index = 0; index < items.length; index++) {
      this.step(depth, names ? names[index] : index);
      items[index] = this.revive(items[index], depth + 1);
    }
    return items;
  }

  #set(tag: string, members: unknown[], depth: number): unknown {
    const set = tag === tags.SET ? PersistentSet(members) : new Set(members);
    if (set.size === members.length) return set;
    throw this.#fault(depth, 'Expected the members of a stored set to be distinct');
  }

  #sorted(node: unknown[], depth: number): unknown {
    const isMap = node[0] === tags.SORTED_MAP;
    node[0] = isMap ? tags.MAP : tags.SET;
    const unsorted = (
      isMap ? this.#keyed(node, depth) : this.#set(tags.SET, this.#items(node, depth), depth)
    ) as Iterable<[unknown, unknown]>;
    try {
      return isMap ? SortedMap(unsorted) : SortedSet(unsorted);
    } catch (error) {
      throw error instanceof PathError
        ? this.#fault(depth, 'Expected stored keys that have an order')
        : error;
    }
  }

  #keyed(node: unknown[], depth: number): unknown {
    this.enter(depth, 0);
    if (node.length % 2 === 0) throw this.#fault(depth, 'Expected a value for each stored key');
    const keys: unknown[] = [];
    const values: unknown[] = [];
    for (let at = 1; at < node.length; at += 2) {
      // An error inside a key is reported by the entry's index, since the key is not yet known.
      this.step(depth, keys.length);
      const key = this.revive(node[at], depth + 1);
      this.step(depth, key);
      keys.push(key);
      values.push(this.revive(node[at + 1], depth + 1));
    }
    const keyed = buildKeyed(node[0], keys, values);
    if (keyed) return keyed;
    throw this.#fault(depth, 'Expected stored keys to be distinct, and text unless in a map');
  }

  #record(node: unknown[], depth: number): unknown {
    const row = this.#rows[node[0] as number];
    if (!row || (row.fields?.length ?? 1) !== node.length - 1) {
      throw this.#fault(depth, 'Expected a stored type, and a value for each of its fields');
    }
    if (!row.revive) {
      throw this.#fault(depth, `Expected the stored type "${row.name}" to be listed in types`);
    }
    if (!row.fields) return this.#fromData(row, node[1], depth);
    const values = this.#items(node, depth, row.fields);
    try {
      return row.revive(values);
    } catch (error) {
      throw relocated(error, this.pathTo(depth));
    }
  }

  #fromData({ name, revive }: TypeRow, node: unknown, depth: number): unknown {
    // A leaf counts as a level of nesting only if its data is an array or object.
    const data = isObject(node) ? this.#items([0, node], depth) : [this.revive(node, depth)];
    const refusal = `Expected stored data from which fromData makes a "${name}"`;
    let leaf: unknown;
    try {
      leaf = revive?.(data);
    } catch (cause) {
      throw Object.assign(this.#fault(depth, refusal), { cause });
    }
    if (isObject(leaf) && valueTypeOf(leaf)?.name === name) return leaf;
    throw this.#fault(depth, refusal);
  }
}

/**
 * Builds a map or object. Returns `undefined` if keys repeat, or an object's key is not a string.
 */
function buildKeyed(tag: unknown, keys: unknown[], values: unknown[]): object | undefined {
  if (tag === tags.MAP) {
    const empty = PersistentMap();
    const map = (ownContainer(empty) as Container).setAll(empty, keys, values) as typeof empty;
    return map.size === keys.length ? map : undefined;
  }
  if (new Set(keys).size < keys.length) return undefined;
  if (tag === tags.NATIVE_MAP) return new Map(keys.map((key, index) => [key, values[index]]));
  if (keys.some((key) => typeof key !== 'string')) return undefined;
  const object = toProperties(keys, values);
  return tag === tags.OPEN_STRUCT ? openStruct(object) : Object.setPrototypeOf(object, null);
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // Not every engine reports the position. `readExactly` throws an error with line and column.
    readExactly(text);
    throw error;
  }
}

function openEnvelope(envelope: unknown): { version: number; value: unknown; types: unknown[] } {
  const isStored = isObject(envelope) && hasOwn(envelope, 'varve');
  const {
    varve: version,
    value,
    types = [],
    ...rest
  }: Properties = isStored ? { ...envelope } : {};
  if (Number.isInteger(version) && (version as number) > tags.VERSION) {
    throw new FormatError(
      `Expected stored format version 1 to ${tags.VERSION}, got ${version}, which needs a newer varve`,
    );
  }
  const isKnown = Number.isInteger(version) && (version as number) > 0;
  const isComplete = isKnown && value !== undefined && Array.isArray(types);
  if (isComplete && Object.keys(rest).length === 0)
    return { version: version as number, value, types };
  throw new FormatError('Expected a text that serialize wrote; parseJSON reads other JSON');
}

/**
 * Restores a value from the text that `serialize` wrote. Damaged text, a newer format version or an
 * unlisted type throws a `FormatError`. Fields that fail validation throw a `ValidationError`.
 * O(n).
 */
export function deserialize(
  text: Input,
  options: DeserializeOptions<ListedType> & EncodingOption = {},
): unknown {
  if (!isObject(options)) throw wrongType('an object of options', options);
  if (Array.isArray(options)) throw wrongType('options, as in { types }', options);
  const { migrate } = options;
  if (migrate !== undefined && typeof migrate !== 'function') {
    throw wrongType('migrate to be a function', migrate);
  }
  const listed = typesByName(options.types);
  const { version, value, types } = openEnvelope(parse(decode(text, options.encoding)));
  const rows = types.map((row) => readRow(row, listed, migrate, version));
  return new Reviver(rows, listed, version).revive(value, 0);
}
