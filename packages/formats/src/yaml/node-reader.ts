import type { Alias, Pair, ParsedNode, Scalar, YAMLMap, YAMLSeq } from 'yaml';
import * as YAML from 'yaml';
import {
  describe,
  equals,
  LimitError,
  List,
  MAX_DEPTH,
  ownContainer,
  Map as PersistentMap,
  Set as PersistentSet,
  tooDeep,
  tooMany,
  Walk,
} from '#core';
import { fromBase64 } from '../base64.js';
import { faultAt } from '../faults.js';
import type { FormatError } from '../format-error.js';
import type { Composed } from './compose.js';
import { type AnyMap, type Merge, mapOf, merged } from './mappings.js';
import { BINARY, ORDERED_MAP, SET } from './schema.js';

/** Long text counts as many nodes, since each alias that puts it in a key hashes it again. */
const CHARACTERS_PER_NODE = 20;

export type TagReaders = ReadonlyMap<string | undefined, (value: unknown) => unknown>;

type Entry = Pair<ParsedNode, ParsedNode | null>;

/** An anchor's value, and the nodes and levels that each of its aliases adds to the document. */
interface Anchored {
  value: unknown;
  /** 0 while the value is still being read. */
  nodes: number;
  height: number;
}

/** Reads each node once. An alias shares its anchor's value, but counts as a copy of it. */
export class NodeReader extends Walk<never> {
  readonly #text: string;
  readonly #layers: Composed['layers'];
  readonly #limit: number;
  readonly #tags: TagReaders;
  readonly #anchors = new Map<string, Anchored>();
  #nodes = 0;
  /** The deepest level so far, within the innermost anchor. */
  #deepest = 0;

  constructor(text: string, layers: Composed['layers'], limit: number, tags: TagReaders) {
    super();
    this.#tags = tags;
    this.#text = text;
    this.#layers = layers;
    this.#limit = limit;
  }

  /** Reads one document. Anchors are local to it, but the node limit covers the whole stream. */
  document(root: ParsedNode | null): unknown {
    this.#anchors.clear();
    return this.read(root, 0);
  }

  read(node: ParsedNode | null, depth: number): unknown {
    if (YAML.isAlias(node)) return this.#alias(node, depth);
    if (!node?.anchor) return this.#tagged(node, this.#content(node, depth));
    const anchored: Anchored = { value: undefined, nodes: 0, height: 0 };
    const [nodes, deepest] = [this.#nodes, this.#deepest];
    this.#anchors.set(node.anchor, anchored);
    this.#deepest = depth;
    anchored.value = this.#tagged(node, this.#content(node, depth));
    anchored.nodes = this.#nodes - nodes;
    anchored.height = this.#deepest - depth;
    this.#deepest = Math.max(this.#deepest, deepest);
    return anchored.value;
  }

  #fault(node: ParsedNode, message: string): FormatError {
    return faultAt(this.#text, node.range[0], message);
  }

  #tagged(node: ParsedNode | null, value: unknown): unknown {
    const convert = this.#tags.get(node?.tag);
    if (!node || !convert) return value;
    try {
      return convert(value);
    } catch (cause) {
      const reason = cause instanceof Error ? ` (${cause.message})` : '';
      throw Object.assign(this.#fault(node, `Expected a value that ${node.tag} takes${reason}`), {
        cause,
      });
    }
  }

  #count(nodes: number, height: number, depth: number): void {
    this.#nodes += nodes;
    this.#deepest = Math.max(this.#deepest, depth + height);
    if (this.#deepest > MAX_DEPTH) throw tooDeep(this.pathTo(depth));
    if (this.#nodes > this.#limit)
      throw tooMany(this.#limit, 'nodes (maxNodes)', this.pathTo(depth));
  }

  #alias(alias: Alias.Parsed, depth: number): unknown {
    const anchored = this.#anchors.get(alias.source);
    if (!anchored) throw this.#fault(alias, `Expected an anchor &${alias.source} before its alias`);
    if (anchored.nodes === 0) {
      const message = `Expected no cycle, got *${alias.source} within its own anchor`;
      throw new LimitError(message, this.pathTo(depth));
    }
    this.#count(anchored.nodes, anchored.height, depth);
    return anchored.value;
  }

  #content(node: Exclude<ParsedNode, Alias> | null, depth: number): unknown {
    const isLeaf = !node || YAML.isScalar(node);
    const length = YAML.isScalar(node) ? node.source.length : 0;
    this.#count(1 + Math.floor(length / CHARACTERS_PER_NODE), isLeaf ? 0 : 1, depth);
    if (isLeaf) return node && this.#scalar(node);
    const items = this.#itemsOf(node);
    if (!YAML.isSeq(node)) {
      const map = this.#mapping(items as Entry[], depth);
      return node.tag === SET ? this.#set(node, map) : map;
    }
    const values: unknown[] = [];
    for (let index = 0; index < items.length; index++) {
      this.step(depth, index);
      values.push(this.read(items[index] as ParsedNode, depth + 1));
    }
    return node.tag === ORDERED_MAP ? this.#orderedMap(node, values) : List(values);
  }

  #itemsOf(node: YAMLMap.Parsed | YAMLSeq.Parsed): unknown[] {
    const layer = node.items.length ? undefined : this.#layers.get(node.range[0]);
    // A mapping's first key starts at the same offset, and may be an empty collection too.
    if (layer) this.#layers.delete(node.range[0]);
    return (layer ?? node).items;
  }

  #scalar(node: Scalar.Parsed): unknown {
    const { value, source } = node;
    if (typeof value === 'bigint') {
      if (value === 0n && source.startsWith('-')) return -0;
      return Number.isSafeInteger(Number(value)) ? Number(value) : value;
    }
    if (typeof value === 'number' && !Number.isFinite(value) && /\d/.test(source)) {
      throw this.#fault(node, 'Expected a number within ±1.8e308, or quotes around text');
    }
    if (value instanceof Date && !isRealDay(source)) {
      throw this.#fault(node, 'Expected a date that exists');
    }
    if (node.tag !== BINARY) return isMergeKey(node) ? source : value;
    const bytes = fromBase64(source);
    if (bytes) return bytes;
    throw this.#fault(node, 'Expected Base64 after !!binary');
  }

  #mapping(entries: Entry[], depth: number): AnyMap {
    const keys: unknown[] = [];
    const values: unknown[] = [];
    const merges: Merge[] = [];
    for (let index = 0; index < entries.length; index++) {
      const entry = entries[index] as Entry;
      if (isMergeKey(entry.key)) {
        merges.push({ position: keys.length, sources: this.#sources(entry, depth) });
        continue;
      }
      this.step(depth, index);
      const key = this.read(entry.key, depth + 1);
      // As in the writers, a key is a node only if it is a collection.
      if (!ownContainer(key)) this.#nodes--;
      this.step(depth, key);
      keys.push(key);
      values.push(this.read(entry.value, depth + 1));
    }
    const own = mapOf(keys, values);
    if (own.size < keys.length) throw this.#repeatedKey(entries, keys, own);
    return merges.length ? merged(own, merges) : own;
  }

  #repeatedKey(entries: Entry[], keys: unknown[], map: AnyMap): FormatError {
    // Up to the first repeat, the Map has the same keys in the same places.
    const distinct = [...map.keys()];
    const index = keys.findIndex((key, at) => at >= map.size || !equals(key, distinct[at]));
    const { key } = entries.filter((entry) => !isMergeKey(entry.key))[index] as Entry;
    const shown = YAML.isScalar(key) ? JSON.stringify(key.source.slice(0, 80)) : 'one';
    return this.#fault(key, `Expected distinct keys, got ${shown} twice`);
  }

  #sources({ key, value }: Entry, depth: number): AnyMap[] {
    // The merged entries become part of this mapping, so they add no depth.
    const given = this.read(value, depth);
    const sources = List.isList(given) ? given.toArray() : [given];
    if (sources.every(PersistentMap.isMap)) return sources;
    const stray = sources.find((source) => !PersistentMap.isMap(source));
    throw this.#fault(key, `Expected a mapping or a list of them to merge, got ${describe(stray)}`);
  }

  #set(node: ParsedNode, map: AnyMap): unknown {
    if (map.every((value) => value === null)) return PersistentSet(map.keys());
    throw this.#fault(node, 'Expected keys without values in a !!set');
  }

  #orderedMap(node: ParsedNode, items: unknown[]): AnyMap {
    const isPair = (item: unknown): item is AnyMap => PersistentMap.isMap(item) && item.size === 1;
    const map = PersistentMap(items.filter(isPair).flatMap((pair) => [...pair]));
    if (map.size === items.length) return map;
    throw this.#fault(node, 'Expected single pairs with distinct keys in an !!omap');
  }
}

/** The package reads a plain `<<` key as a symbol. */
function isMergeKey(node: ParsedNode): boolean {
  return YAML.isScalar(node) && typeof node.value === 'symbol';
}

/** The package rolls 30 February over into March. */
function isRealDay(timestamp: string): boolean {
  const [year = 0, month = 0, day] = timestamp.split(/\D/).map(Number);
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCFullYear() === year && date.getUTCMonth() === month - 1;
}
