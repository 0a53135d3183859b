/** Reading keys and their values in order. A Set passes its keys as the values too. */
import type { Visitor } from '../containers/protocol.js';
import { MASK, NO_ITEMS, WIDTH } from './arrays.js';
import type { KeyIndex } from './key-index.js';
import {
  isTombstone,
  leafAt,
  liveSlotFrom,
  readSlot,
  type SlotNode,
  type Slots,
  unsharedLeaves,
} from './slots.js';

/**
 * Visits the live slots until `visit` returns `false`. Gives the number of visits, negated if it was
 * stopped. `owner` is passed on, which spares `forEach` a second call for each entry.
 */
export function walkSlots(keys: KeyIndex, values: Slots, visit: Visitor, owner?: unknown): number {
  const hasTombstones = keys.size < keys.count;
  let visits = 0;
  for (let start = liveSlotFrom(keys, 0, 1) & ~MASK; start < keys.count; start += WIDTH) {
    const keyLeaf = leafAt(keys, start);
    const valueLeaf = leafAt(values, start);
    const used = Math.min(keys.count - start, WIDTH);
    for (let offset = 0; offset < used; offset++) {
      const key = keyLeaf[offset];
      if (hasTombstones && isTombstone(key)) continue;
      visits++;
      if (visit(valueLeaf[offset], key, owner) === false) return -visits;
    }
  }
  return visits;
}

/**
 * Visits only the entries that the other collection does not hold identically in the same slot. It
 * works for any two, and is O(changes) for versions of one collection, since a shared leaf of
 * values always has the same keys.
 */
export function walkUnshared(
  keys: Slots,
  values: Slots,
  otherKeys: Slots,
  otherValues: Slots,
  visit: Visitor,
): boolean {
  for (const start of unsharedLeaves(values, otherValues)) {
    const keyLeaf = leafAt(keys, start);
    const valueLeaf = leafAt(values, start);
    const otherKeyLeaf = start < otherKeys.count ? leafAt(otherKeys, start) : NO_ITEMS;
    const otherValueLeaf = start < otherKeys.count ? leafAt(otherValues, start) : NO_ITEMS;
    const used = Math.min(keys.count - start, WIDTH);
    for (let offset = 0; offset < used; offset++) {
      const key = keyLeaf[offset];
      const value = valueLeaf[offset];
      const shared =
        start + offset < otherKeys.count &&
        (keyLeaf === otherKeyLeaf || key === otherKeyLeaf[offset]) &&
        Object.is(value, otherValueLeaf[offset]);
      if (!shared && !isTombstone(key) && visit(value, key) === false) return false;
    }
  }
  return true;
}

export function liveValues(keys: KeyIndex, values: Slots = keys): unknown[] {
  if (keys.size === keys.count && keys.count <= WIDTH) return values.tail.slice();
  const live = new Array<unknown>(keys.size);
  let count = 0;
  walkSlots(keys, values, (value) => {
    live[count++] = value;
  });
  return live;
}

/** Yields the values, or `[key, value]` pairs. */
export class SlotIterator<T> implements IterableIterator<T> {
  readonly #keys: Slots;
  readonly #values: Slots;
  readonly #pairs: boolean;
  #keyLeaf: SlotNode = NO_ITEMS;
  #valueLeaf: SlotNode = NO_ITEMS;
  #slot: number;

  constructor(keys: Slots, values: Slots = keys, pairs = false) {
    this.#keys = keys;
    this.#values = values;
    this.#pairs = pairs;
    this.#slot = liveSlotFrom(keys, 0, 1) & ~MASK;
  }

  next(): IteratorResult<T> {
    let value: unknown;
    let done = true;
    while (done && this.#slot < this.#keys.count) {
      const slot = this.#slot++;
      const offset = slot & MASK;
      if (offset === 0) this.#enterLeaf(slot);
      const key = this.#keyLeaf[offset];
      if (isTombstone(key)) continue;
      value = this.#pairs ? [key, this.#valueLeaf[offset]] : this.#valueLeaf[offset];
      done = false;
    }
    // With a single `return`, the engine can avoid allocating the result object.
    return { value, done } as IteratorResult<T>;
  }

  [Symbol.iterator](): this {
    return this;
  }

  #enterLeaf(slot: number): void {
    this.#valueLeaf = leafAt(this.#values, slot);
    this.#keyLeaf = leafAt(this.#keys, slot);
  }
}

/** The first live value, or with a `step` of -1 the last. */
export function endValue(keys: Slots, values: Slots, step: 1 | -1, notSet: unknown): unknown {
  const slot = liveSlotFrom(keys, step > 0 ? 0 : keys.count - 1, step);
  return slot >= 0 && slot < keys.count ? readSlot(values, slot) : notSet;
}
