/**
 * An insertion-ordered set of keys that gives each a slot. It is all of a Set, and half of a Map.
 *
 * - Slots hold the keys in order. `size` of the `count` slots are live.
 * - Without `hints`, there are at most `SCAN_LIMIT` keys, all direct, and no tombstones.
 * - With them, every live key is at one of its hinted slots, or its slot is in `overflow`.
 * - A key keeps its slot in all descendants, until a compaction or a delete from a scanned index.
 */

import { MAX_TABLE_SIZE } from '../base/native-tables.js';
import { equals } from '../equality/equals.js';
import { hash } from '../equality/hash.js';
import { BITS, NO_ITEMS } from './arrays.js';
import { Hints, isDirect, type Token, tokenOf } from './hints.js';
import { type Overflow, slotsWithHash, withBucket } from './overflow.js';
import { shielded } from './shielded.js';
import {
  appendSlot,
  appendSlots,
  isTombstone,
  pushSlot,
  putTombstone,
  readSlot,
  type Slots,
} from './slots.js';

export interface KeyIndex extends Slots {
  size: number;
  hints: Hints | undefined;
  overflow: Overflow;
  /** How many slots went into `overflow`. */
  strays: number;
}

export const SCAN_LIMIT = 16;

/** What `findSlot` gives for an absent key. The two differ only to save an insert a lookup. */
const UNHINTED = -1;
const MISHINTED = -2;

/** Not a call of `copyIndex`, for the reason given at `tableOf`. */
function emptyIndex(): KeyIndex {
  return {
    root: NO_ITEMS,
    shift: BITS,
    count: 0,
    tail: NO_ITEMS,
    size: 0,
    hints: undefined,
    overflow: undefined,
    strays: 0,
  };
}

export const NO_KEYS: KeyIndex = /* @__PURE__ */ emptyIndex();

function copyIndex({
  root,
  shift,
  count,
  tail,
  size,
  hints,
  overflow,
  strays,
}: KeyIndex): KeyIndex {
  return { root, shift, count, tail, size, hints, overflow, strays };
}

/** The slot of `key`, or a negative number. */
export function findSlot(index: KeyIndex, key: unknown): number {
  const { hints } = index;
  if (hints === undefined) return index.tail.indexOf(key);
  if (hints.isClone()) return findSlot(repairClone(index), key);
  if (!isDirect(key)) return searchSlot(index, hints, key, tokenOf(key));
  const slot = hints.get(key);
  if (slot === undefined && index.overflow === undefined) return UNHINTED;
  if (slot !== undefined && slot < index.count) {
    if ((hints.isExact(slot) && index.size === index.count) || readSlot(index, slot) === key)
      return slot;
  }
  return searchSlot(index, hints, key, key);
}

function holds(index: KeyIndex, slot: number | undefined, key: unknown): slot is number {
  return slot !== undefined && slot < index.count && equals(readSlot(index, slot), key);
}

function searchSlot(index: KeyIndex, hints: Hints, key: unknown, token: Token): number {
  const first = hints.get(token);
  if (holds(index, first, key)) return first;
  const second = first === undefined ? undefined : hints.second(token);
  if (holds(index, second, key)) return second;
  if (index.overflow !== undefined) {
    for (const slot of slotsWithHash(index.overflow, hash(key))) {
      if (holds(index, slot, key)) return slot;
    }
  }
  return first === undefined ? UNHINTED : MISHINTED;
}

/** Makes `slot` findable: by a hint if there is room for one, or else through the overflow. */
function recordSlot(index: KeyIndex, hints: Hints, key: unknown, slot: number, miss: number): void {
  const token = tokenOf(key);
  if (miss === UNHINTED ? hints.add(token, slot) : hints.addSecond(token, slot)) return;
  const hashed = hash(key);
  const slots = [slot];
  for (const other of slotsWithHash(index.overflow, hashed)) {
    if (!isTombstone(readSlot(index, other))) slots.push(other);
  }
  index.overflow = withBucket(index.overflow, { hash: hashed, slots });
  index.strays++;
}

/**
 * Gives `index` a new table of hints. Keys keep their slots, so it still shares nodes with other
 * versions.
 */
function rebuildHints(index: KeyIndex): void {
  const hints = new Hints();
  index.hints = hints;
  index.overflow = undefined;
  index.strays = 0;
  for (let slot = 0; slot < index.count; slot++) {
    const key = readSlot(index, slot);
    if (isTombstone(key)) continue;
    // Only hashed tokens can repeat.
    const taken = !isDirect(key) && hints.get(tokenOf(key)) !== undefined;
    recordSlot(index, hints, key, slot, taken ? MISHINTED : UNHINTED);
  }
}

/**
 * Restores the hints that a deep clone has lost. Only `findSlot` checks, as every write starts with
 * it.
 */
function repairClone(index: KeyIndex): KeyIndex {
  rebuildHints(index);
  return withSealedHints(index, NO_KEYS);
}

/** Makes the key that was just put in the last slot findable. */
function registerLastKey(index: KeyIndex, key: unknown, miss: number): void {
  let { hints } = index;
  const size = ++index.size;
  if (hints === undefined) {
    if (size > SCAN_LIMIT || !isDirect(key)) rebuildHints(index);
    return;
  }
  hints.earn();
  if (hints.isOutgrownBy(size) && hints.spend(index.count)) hints = index.hints = hints.handOver();
  const { strays } = index;
  recordSlot(index, hints, key, index.count - 1, miss);
  if (index.strays > strays && strays * 2 > size && hints.spend(index.count)) rebuildHints(index);
}

function withSealedHints(next: KeyIndex, previous: KeyIndex): KeyIndex {
  if (next.hints && next.hints !== previous.hints) {
    next.hints = shielded(next.hints.seal(next.size, next.count));
  }
  return next;
}

/** Appends an absent key. `miss` is what `findSlot` gave for it. */
export function appendKey(index: KeyIndex, key: unknown, miss: number): KeyIndex {
  const next = copyIndex(index);
  appendSlot(next, key);
  registerLastKey(next, key, miss);
  return withSealedHints(next, index);
}

/** Adds those of `keys` that are absent, and notes each one's slot in `slots`. */
export function addKeys(index: KeyIndex, keys: readonly unknown[], slots?: number[]): KeyIndex {
  const next = copyIndex(index);
  next.tail = next.tail.slice();
  for (let position = 0; position < keys.length; position++) {
    const key = keys[position];
    const slot = findSlot(next, key);
    if (slots) slots[position] = slot < 0 ? next.count : slot;
    if (slot >= 0) continue;
    pushSlot(next, key);
    registerLastKey(next, key, slot);
  }
  next.tail = next.tail.slice();
  return next.size === index.size ? index : withSealedHints(next, index);
}

/** An index of `keys` if they are all direct and distinct, as most are. It takes a single pass. */
export function indexIfDistinct(keys: readonly unknown[]): KeyIndex | undefined {
  const hints = keys.length > SCAN_LIMIT && keys.every(isDirect) && Hints.ifDistinct(keys);
  if (!hints) return undefined;
  const index = appendSlots(emptyIndex(), keys);
  index.size = keys.length;
  index.hints = hints;
  return withSealedHints(index, NO_KEYS);
}

/**
 * An index of keys that are known to be distinct. It may keep the array. It never compares them, so
 * each gets the slot beside its value even if a caller has since changed two to be equal. It takes
 * over `slots`, a table from keys to their positions, if that has them all.
 */
export function indexOfDistinct(keys: unknown[], slots?: Map<string, number>): KeyIndex {
  const index = appendSlots(emptyIndex(), keys);
  index.size = keys.length;
  if (slots?.size === keys.length && index.size > SCAN_LIMIT) index.hints = Hints.of(slots);
  else if (keys.length > MAX_TABLE_SIZE || !keys.every(isDirect)) rebuildHints(index);
  else if (index.size > SCAN_LIMIT) index.hints = Hints.deferred(keys);
  return withSealedHints(index, NO_KEYS);
}

/** Takes `slot` out of the keys of `index`, or out of the values that lie beside them. */
export function clearSlot(index: KeyIndex, slots: Slots, slot: number): void {
  if (index.hints) putTombstone(slots, slot);
  else {
    slots.tail = slots.tail.toSpliced(slot, 1);
    slots.count--;
  }
}

export function removeKeyAt(index: KeyIndex, slot: number): KeyIndex {
  const next = copyIndex(index);
  clearSlot(index, next, slot);
  next.size--;
  next.hints?.earn();
  return next;
}

/**
 * Whether the caller should now rebuild without the tombstones. If so, it spends the credit for
 * that.
 */
export function claimCompaction({ size, count, hints }: KeyIndex): boolean {
  return size === 0 || (count > size * 2 && !!hints?.spend(count));
}
