import {
  type Container,
  containerOf,
  convert,
  currentOf,
  describe,
  isNamed,
  isObject,
  isReactObject,
  isSorted,
  isStructContainer,
  type NodeLimit,
  ownContainer,
  Set as PersistentSet,
  sameItems,
  shownEntries,
  typeNameOf,
  type ValueType,
  valueTypeOf,
} from '#core';
import { definitionOf, isOpenStruct } from '#struct';
import { Output } from '../output.js';
import { KeyQuoter, quote } from './quote.js';
import { storedLeaf } from './stored-leaves.js';
import * as tags from './stored-tags.js';

/**
 * Builds the text directly. `JSON.stringify` would call `toJSON` methods, and need a copy of the
 * tree.
 */
class Serializer extends Output {
  /** The rows of the table of types, as JSON, each with its index. */
  readonly rows = new Map<string, number>();
  /**
   * Caches the last row of each prototype. A type's keys vary only for a struct's extras and a
   * class instance's fields.
   */
  readonly #lastRows = new Map<object, { keys: unknown[]; index: number }>();
  readonly #owners = new Map<string, object>();
  readonly #firstKey = new KeyQuoter('{', ':');
  readonly #nextKey = new KeyQuoter(',', ':');
  readonly #mapKey = new KeyQuoter(',', ',');
  #transientFields = 0;
  /** The lowest version of the format that has all the nodes written so far. */
  version = 1;

  write(given: unknown, depth: number): void {
    const value = isObject(given) ? currentOf(given) : given;
    const container = containerOf(value);
    if (!container) {
      const type = isObject(value) && !isReactObject(value) && valueTypeOf(value);
      if (type) this.#writeData(type, value, depth);
      else this.add(this.#leaf(value, depth));
    } else if (container.kind === 'object' && !isNamed(container) && Object.getPrototypeOf(value)) {
      this.#writeObject(container, value, depth);
    } else this.#writeTagged(container, value as object, depth);
  }

  #writeData(type: ValueType, leaf: object, depth: number): void {
    const name = this.#nameFor(leaf, depth);
    if (type.fromData) {
      this.#claim(name, type, depth);
      this.add(`[${this.#indexOf([tags.LEAF, name])},`);
    } else this.add(`["${name}",`);
    const data = type.toData?.(leaf);
    if (isObject(data)) this.enter(depth, 0);
    this.step(depth, 0);
    this.write(data, depth + 1);
    this.add(']');
  }

  /** The name of a registered class or a Temporal class. Either needs version 2 of the format. */
  #nameFor(instance: object, depth: number): string {
    this.version = 2;
    const name = valueTypeOf(instance)?.name;
    if (name !== undefined) return name;
    throw this.fault(
      depth,
      `Expected valueType to give ${describe(instance)} a name to be stored under`,
    );
  }

  #leaf(leaf: unknown, depth: number): string {
    if (typeof leaf === 'string') return quote(leaf);
    const isJSONNumber = Number.isFinite(leaf) && !Object.is(leaf, -0);
    if (isJSONNumber || typeof leaf === 'boolean' || leaf === null) return `${leaf}`;
    const node = storedLeaf(leaf);
    if (node) return JSON.stringify(node);
    throw this.unwritable(depth, 'the stored format', leaf);
  }

  #writeObject(container: Container, object: unknown, depth: number): void {
    const [keys, values] = this.open(container, object, depth);
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index];
      this.step(depth, key);
      if (typeof key !== 'string') throw this.unwritable(depth + 1, 'the stored format', key);
      this.add(index ? this.#nextKey.quote(key) : this.#firstKey.quote(key));
      this.write(values[index], depth + 1);
    }
    this.add(keys.length ? '}' : '{}');
  }

  #writeTagged(container: Container, node: object, depth: number): void {
    const [keys, values] = this.open(container, node, depth);
    const tag = this.#tagFor(container, node, keys, depth);
    const hasKeys =
      typeof tag === 'string' && container.kind !== 'list' && container.kind !== 'set';
    const transientBefore = this.#transientFields;
    this.add(typeof tag === 'string' ? `["${tag}"` : `[${tag}`);
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index];
      this.step(depth, key);
      if (!hasKeys) this.add(',');
      else if (typeof key === 'string') this.add(this.#mapKey.quote(key));
      else {
        this.add(',');
        this.write(key, depth + 1);
        this.add(',');
      }
      this.write(values[index], depth + 1);
    }
    this.add(']');
    if (
      this.#transientFields > transientBefore &&
      container.kind !== 'list' &&
      container.family.persistent &&
      typeof tag === 'string'
    ) {
      this.#checkDistinct(keys.filter(isObject), depth);
    }
  }

  #tagFor(container: Container, node: object, keys: unknown[], depth: number): string | number {
    const { kind } = container;
    if (kind === 'object') {
      if (!isNamed(container)) return tags.BARE_OBJECT;
      this.#nameFor(node, depth);
      const symbol = keys.find((key) => typeof key === 'symbol');
      if (symbol) throw this.unwritable(depth, 'the stored format', symbol);
      return this.#rowFor(container, node, keys, depth);
    }
    if (!ownContainer(node)) {
      if (container.family.persistent) {
        throw this.fault(
          depth,
          'Expected the result of fromImmutable, got an Immutable.js collection',
        );
      }
      return kind === 'list' ? tags.ARRAY : kind === 'map' ? tags.NATIVE_MAP : tags.NATIVE_SET;
    }
    if (isSorted(container)) {
      if (container.hasComparator(node)) {
        throw this.fault(
          depth,
          'Expected a sorted collection in the default order, since a comparator is code and cannot be stored',
        );
      }
      this.version = 2;
      return kind === 'map' ? tags.SORTED_MAP : tags.SORTED_SET;
    }
    if (kind !== 'record')
      return kind === 'list' ? tags.LIST : kind === 'map' ? tags.MAP : tags.SET;
    if (isOpenStruct(node)) return tags.OPEN_STRUCT;
    this.#transientFields += container.size(node) - keys.length;
    return this.#rowFor(container, node, keys, depth);
  }

  #rowFor(container: Container, record: object, keys: unknown[], depth: number): number {
    const prototype = Object.getPrototypeOf(record);
    const last = this.#lastRows.get(prototype);
    if (last && sameItems(last.keys, keys)) return last.index;

    const name = `${typeNameOf(container, record)}`;
    const isDynamic = definitionOf(record)?.isDynamic;
    if (!isDynamic) this.#claim(name, prototype, depth);
    const index = this.#indexOf([isDynamic ? tags.DYNAMIC : tags.LISTED, name, ...keys]);
    this.#lastRows.set(prototype, { keys, index });
    return index;
  }

  #claim(name: string, type: object, depth: number): void {
    if ((this.#owners.get(name) ?? type) !== type) {
      throw this.fault(depth, `Expected a name of its own for each type, got "${name}" for two`);
    }
    this.#owners.set(name, type);
  }

  #indexOf(cells: unknown[]): number {
    const row = JSON.stringify(cells);
    const index = this.rows.get(row) ?? this.rows.size;
    this.rows.set(row, index);
    return index;
  }

  /** Rejects keys that differ only in transient fields, since they would collide when read back. */
  #checkDistinct(keys: object[], depth: number): void {
    if (PersistentSet(keys.map(withoutTransients)).size === keys.length) return;
    throw this.fault(depth, 'Expected keys or members that differ in more than transient fields');
  }
}

function withoutTransients(value: unknown): unknown {
  return convert(value, containerOf, (container, source, keys, values, changed) => {
    const node = changed ? container.build(source, keys, values) : source;
    return isStructContainer(container)
      ? container.build(node, ...shownEntries(container, node))
      : node;
  });
}

/**
 * Converts a value to versioned JSON text, from which `deserialize` restores an equal value.
 * Transient fields are left out. A value that cannot be stored throws a `FormatError` with its
 * path: a function, for example, or an instance of a class that has no name from `valueType`. O(n),
 * where a shared part counts each time it occurs.
 */
export function serialize(value: unknown, options?: NodeLimit): string {
  const serializer = new Serializer(value, options);
  serializer.write(value, 0);
  const rows = [...serializer.rows.keys()];
  serializer.add(rows.length ? `,"types":[${rows.join()}]}` : '}');
  return `{"varve":${serializer.version},"value":${serializer.text}`;
}
