/** Which entries have read each part of a view's inputs, and so must run again when that part changes. */
import {
  type Container,
  equals,
  isMissing,
  keyOrderOf,
  MISSING,
  Map as PersistentMap,
} from '#core';
import { SortedMap } from '#sorted';
import { type Inputs, lookupContainerOf, type Read, WHOLE } from './inputs.js';
import type { Rows } from './rows.js';

type Values = ReadonlyMap<unknown, unknown>;

/** For each key of one input, the lookups that asked for it. It matches keys as that input does. */
interface Index {
  get(key: unknown): Set<Read> | undefined;
  set(key: unknown, reads: Set<Read>): Index;
  delete(key: unknown): Index;
}

/** The reads that would now give another answer. */
export interface Stale {
  /** The inputs that have changed as a whole, by name. */
  readonly names: readonly unknown[];
  readonly lookups: ReadonlySet<Read>;
}

export function isStale({ names, lookups }: Stale, reads: Read | undefined): boolean {
  for (let read = reads; read; read = read.earlier) {
    if (read.key === WHOLE ? names.includes(read.name) : lookups.has(read)) return true;
  }
  return false;
}

function orderOf(input: unknown): ((a: unknown, b: unknown) => number) | undefined {
  return keyOrderOf(lookupContainerOf(input), input);
}

/** Whether callbacks read the two in the same way. */
function areAlike(a: unknown, b: unknown): boolean {
  return lookupContainerOf(a)?.kind === lookupContainerOf(b)?.kind && orderOf(a) === orderOf(b);
}

/** The keys at which a lookup gives another answer. Between two versions, it costs only what changed. */
function changedKeys(before: object, after: object): unknown[] {
  const keys: unknown[] = [];
  for (const [one, other] of [
    [before, after],
    [after, before],
  ] as const) {
    const [from, to] = [one, other].map(lookupContainerOf) as [Container, Container];
    const visit = (value: unknown, key: unknown): void => {
      const found = to.get(other, key, MISSING);
      if (isMissing(found) || (from.kind === 'map' && !Object.is(found, value))) keys.push(key);
    };
    from.walk(one, visit, other);
  }
  return keys;
}

function addTo(indexes: Map<unknown, Index>, reads: Read | undefined): void {
  for (let read = reads; read; read = read.earlier) {
    const { name, key } = read;
    if (key === WHOLE) continue;
    const index = indexes.get(name) as Index;
    if (!index.get(key)?.add(read)) indexes.set(name, index.set(key, new Set([read])));
  }
}

function removeFrom(indexes: Map<unknown, Index>, reads: Read | undefined): void {
  for (let read = reads; read; read = read.earlier) {
    const { name, key } = read;
    const index = indexes.get(name) as Index;
    const others = key === WHOLE ? undefined : index.get(key);
    others?.delete(read);
    if (others?.size === 0) indexes.set(name, index.delete(key));
  }
}

function indexesOf(values: Values, rows: Rows): Map<unknown, Index> {
  const indexes = new Map<unknown, Index>();
  for (const [name, value] of values) {
    const order = orderOf(value);
    indexes.set(name, (order ? SortedMap([], order) : PersistentMap()) as Index);
  }
  for (const row of rows.values()) addTo(indexes, row?.reads);
  return indexes;
}

export class Readers {
  /** The inputs of the last call. */
  #values: Values = new Map();
  /** The names of the inputs that some entry has read as a whole. */
  #readWhole = new Set<unknown>();
  /** By name. They are made when a map or set first changes, so typing in a search box does not pay for them. */
  #indexes: Map<unknown, Index> | undefined;

  /** Takes note of a call that has succeeded. */
  noteCall({ values, readWhole }: Inputs, before: Readers | undefined): void {
    this.#values = values;
    this.#readWhole = new Set([...readWhole, ...(before ? before.#readWhole : [])]);
  }

  /** An entry's reads, `old`, have been replaced. */
  replace(old: Read | undefined, reads: Read | undefined): void {
    try {
      if (this.#indexes) {
        removeFrom(this.#indexes, old);
        addTo(this.#indexes, reads);
      }
    } catch {
      this.#indexes = undefined;
    }
  }

  /** What new inputs make stale among `rows`. `undefined` if it may be anything. */
  staleAfter(after: Values, rows: Rows): Stale | undefined {
    if (this.#values.size !== after.size) return undefined;
    const names: unknown[] = [];
    const lookups = new Set<Read>();
    for (const [name, value] of after) {
      const old = this.#values.get(name);
      if (!this.#values.has(name) || !areAlike(old, value)) return undefined;
      if (old === value) continue;
      try {
        if (!lookupContainerOf(value)) {
          if (this.#readWhole.has(name) && !equals(old, value)) names.push(name);
          continue;
        }
        for (const key of changedKeys(old as object, value as object)) {
          this.#indexes ??= indexesOf(this.#values, rows);
          for (const read of this.#indexes.get(name)?.get(key) ?? []) lookups.add(read);
        }
      } catch {
        // `equals` throws if the old input holds a draft whose recipe has ended.
        // An empty SortedMap takes any key, but its comparator may throw once it meets that key here.
        return undefined;
      }
    }
    return { names, lookups };
  }
}
