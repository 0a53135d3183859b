import * as Immutable from 'immutable';
import {
  type Container,
  containerOf,
  type Entries,
  hasImmutableBrand,
  isPlain,
  List,
  MAX_NODES,
  Map as PersistentMap,
  Set as PersistentSet,
  type Properties,
  Record,
  type RecordType,
  tooMany,
  toProperties,
} from '#core';
import { checkVersion } from './check-version.js';
import {
  asOriginal,
  type ConversionOptions,
  pairedClasses,
  rememberOriginal,
} from './record-pairs.js';
import { type Direction, translate } from './translate.js';
import type { FromImmutable } from './types.js';

type ImmutableRecord = Immutable.Record<Properties>;

/**
 * One varve type for each Immutable.js Record class, so records from separate calls can be equal.
 */
const generated = /* @__PURE__ */ new WeakMap<object, RecordType<Properties>>();

/**
 * Reads the entries directly, because the container protocol does not cover a Seq, which may be
 * infinite.
 */
function childrenOf(collection: Immutable.Collection<unknown, unknown> | ImmutableRecord): Entries {
  const sequence: Immutable.Seq<unknown, unknown> = collection.toSeq();
  const keys: unknown[] = [];
  const values: unknown[] = [];
  for (const [key, value] of sequence.entries()) {
    if (sequence.size === Infinity || keys.length === MAX_NODES) {
      throw tooMany(MAX_NODES, 'items in a collection');
    }
    keys.push(key);
    values.push(value);
  }
  return [keys, values];
}

/** Immutable.js's own predicates are fooled by plain data that has a key like their brand. */
function isImmutable(
  node: object,
): node is Immutable.Collection<unknown, unknown> | ImmutableRecord {
  return (
    !isPlain(node) && (hasImmutableBrand(node, 'ITERABLE') || hasImmutableBrand(node, 'RECORD'))
  );
}

const open: Direction['open'] = (node) => {
  if (!isImmutable(node)) return undefined;
  const entries = childrenOf(node);
  if (Immutable.isRecord(node)) return { kind: 'record', entries };
  return {
    kind: Immutable.isKeyed(node) ? 'map' : Immutable.isIndexed(node) ? 'list' : 'set',
    entries,
  };
};

function typeFor(record: ImmutableRecord, direction: Direction): RecordType<Properties> {
  const prototype = Object.getPrototypeOf(record);
  let type = generated.get(prototype);
  if (!type) {
    const blank = (containerOf(record) as Container).build(record, [], []) as ImmutableRecord;
    const defaults = translate(toProperties(...childrenOf(blank)), direction) as Properties;
    type = Record(defaults, Immutable.Record.getDescriptiveName(record));
    generated.set(prototype, type);
    rememberOriginal(type, blank);
  }
  return type;
}

/**
 * Converts Immutable.js collections and Records to varve's, at every depth, including keys.
 * Iteration order is kept, and other containers keep their kind. Throws a `PathError` if two keys
 * differ in Immutable.js but are equal in varve. O(n).
 */
export function fromImmutable<T>(value: T, options: ConversionOptions = {}): FromImmutable<T> {
  checkVersion();
  const partners = pairedClasses(options);
  const direction: Direction = {
    open,
    empty: (kind) => (kind === 'map' ? PersistentMap() : kind === 'set' ? PersistentSet() : List()),
    record(source, keys, values) {
      const Partner = partners.get(Object.getPrototypeOf(source));
      if (Partner) return new Partner(toProperties(keys, values) as never);
      return (
        asOriginal(source, keys, values) ??
        typeFor(source as ImmutableRecord, direction)(toProperties(keys, values))
      );
    },
  };
  return translate(value, direction) as FromImmutable<T>;
}
