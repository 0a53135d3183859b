/**
 * A Map's data: values in the same slots as their keys.
 *
 * The keys are a structure of their own, so an update copies none of them, and all maps of one
 * shape can share them. A leaf of values is never reused under other keys.
 */

import type { Guess } from '../containers/protocol.js';
import { BITS, MASK, NO_ITEMS, replaced } from './arrays.js';
import {
  addKeys,
  appendKey,
  claimCompaction,
  clearSlot,
  findSlot,
  indexIfDistinct,
  indexOfDistinct,
  type KeyIndex,
  NO_KEYS,
  removeKeyAt,
} from './key-index.js';
import { liveValues } from './slot-walk.js';
import {
  appendSlot,
  appendSlots,
  leafAt,
  putLeaf,
  readSlot,
  type SlotNode,
  type Slots,
} from './slots.js';

export interface Table extends Slots {
  readonly keys: KeyIndex;
}

export const EMPTY_TABLE: Table = /* @__PURE__ */ tableOf(NO_KEYS, NO_ITEMS);

function copyTable({ root, shift, count, tail }: Table, keys: KeyIndex): Table {
  return { root, shift, count, tail, keys };
}

/** `keys` has no tombstones, and one key for each value. */
export function tableOf(keys: KeyIndex, values: readonly unknown[]): Table {
  // A literal of its own. V8 learns that what a conversion makes lives long, and would then put
  // every short-lived copy from `copyTable` in the old heap too, at six times the cost.
  return appendSlots({ root: NO_ITEMS, shift: BITS, count: 0, tail: NO_ITEMS, keys }, values);
}

export function getValue(table: Table, key: unknown, notSet: unknown): unknown {
  const slot = findSlot(table.keys, key);
  return slot < 0 ? notSet : readSlot(table, slot);
}

export function getValueNear(table: Table, key: string, guess: Guess): unknown {
  const { keys } = table;
  if (guess.place >= keys.count || readSlot(keys, guess.place) !== key) {
    const slot = findSlot(keys, key);
    if (slot < 0) return undefined;
    guess.place = slot;
  }
  return readSlot(table, guess.place);
}

export function setValue(table: Table, key: unknown, value: unknown): Table {
  const slot = findSlot(table.keys, key);
  if (slot < 0) {
    const grown = copyTable(table, appendKey(table.keys, key, slot));
    appendSlot(grown, value);
    return grown;
  }
  const leaf = leafAt(table, slot);
  if (Object.is(leaf[slot & MASK], value)) return table;
  const next = copyTable(table, table.keys);
  putLeaf(next, slot, replaced(leaf, slot & MASK, value));
  return next;
}

/** Copies each leaf at most once. Of two equal keys, the later value wins. */
export function setValues(
  table: Table,
  keys: readonly unknown[],
  values: readonly unknown[],
): Table {
  if (keys.length < 2) return keys.length ? setValue(table, keys[0], values[0]) : table;
  const fresh = table.count === 0 && indexIfDistinct(keys);
  if (fresh) return tableOf(fresh, values);
  const slots = new Array<number>(keys.length);
  const next = copyTable(table, addKeys(table.keys, keys, slots));
  const added = new Array<unknown>(next.keys.count - table.count);
  let copies: Set<SlotNode> | undefined;
  let lastCopy: SlotNode | undefined;
  for (let position = 0; position < keys.length; position++) {
    const slot = slots[position] as number;
    const value = values[position];
    if (slot >= table.count) {
      added[slot - table.count] = value;
      continue;
    }
    let leaf = leafAt(next, slot);
    if (Object.is(leaf[slot & MASK], value)) continue;
    if (leaf !== lastCopy && !copies?.has(leaf)) {
      leaf = lastCopy = leaf.slice();
      copies = (copies ?? new Set()).add(leaf);
      putLeaf(next, slot, leaf);
    }
    leaf[slot & MASK] = value;
  }
  return lastCopy || added.length ? appendSlots(next, added) : table;
}

export function removeValue(table: Table, key: unknown): Table {
  const slot = findSlot(table.keys, key);
  if (slot < 0) return table;
  const next = copyTable(table, removeKeyAt(table.keys, slot));
  clearSlot(table.keys, next, slot);
  if (!claimCompaction(next.keys)) return next;
  return tableOf(indexOfDistinct(liveValues(next.keys)), liveValues(next.keys, next));
}
