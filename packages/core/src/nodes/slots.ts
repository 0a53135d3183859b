/**
 * A persistent array that grows only at its end: a radix trie with a tail.
 *
 * - `tail` holds the last 1 to 32 slots (none only if `count` is 0), and `root` all the others.
 * - With more than `PAD_AFTER` slots, `tail` is padded with `undefined` to 32, however it was made.
 * - Every leaf in `root` is full, and `shift` is 5 for each level above the leaves.
 * - A deleted slot holds `TOMBSTONE`. A full node with nothing else beneath it is replaced by the
 *   one dead node of its level, which frees it and lets a search step over it.
 *
 * The writers change the `Slots` header that they are given, but no node that it may share:
 * callers pass a fresh copy of the header.
 */
import { appended, BITS, BLANK, MASK, NO_ITEMS, nodeOf, replaced, WIDTH } from './arrays.js';

export interface Slots {
  root: SlotNode;
  shift: number;
  count: number;
  tail: SlotNode;
}

export type SlotNode = unknown[];

/**
 * Copying a whole node is twice as quick in Chromium as making a longer one. Small collections, of
 * which there are many, would pay too much memory for that. A multiple of `WIDTH`.
 */
export const PAD_AFTER = 128;

class Tombstone {}

/** An object and not a symbol, which would make `structuredClone` throw after a delete. */
export const TOMBSTONE: object = /* @__PURE__ */ new Tombstone();

/**
 * Tests the class, since a deep clone has other instances. Call it only on keys: most are
 * primitives, for which it is quick.
 */
export function isTombstone(key: unknown): boolean {
  return typeof key === 'object' && isOfClass(key);
}

function isOfClass(key: object | null): boolean {
  try {
    return key instanceof Tombstone;
  } catch {
    // A revoked proxy. Treat it as a key, so that a development check can report it.
    return false;
  }
}

const deadNodes: SlotNode[] = [];

function deadNode(shift: number): SlotNode {
  deadNodes[shift / BITS] ??= (BLANK.slice() as SlotNode).fill(
    shift ? deadNode(shift - BITS) : TOMBSTONE,
  );
  return deadNodes[shift / BITS] as SlotNode;
}

/** The shared dead node if `node` holds only deleted slots, or else `node`. */
function pruned(node: SlotNode, shift: number): SlotNode {
  const dead = deadNode(shift);
  for (let index = 0; index < WIDTH; index++) if (node[index] !== dead[0]) return node;
  return dead;
}

function inTail(slots: Slots, slot: number): boolean {
  return (slot | MASK) >= slots.count - 1;
}

export function leafAt(slots: Slots, slot: number): SlotNode {
  if (inTail(slots, slot)) return slots.tail;
  let node = slots.root;
  for (let shift = slots.shift; shift > 0; shift -= BITS) {
    node = node[(slot >>> shift) & MASK] as SlotNode;
  }
  return node;
}

export function readSlot(slots: Slots, slot: number): unknown {
  return leafAt(slots, slot)[slot & MASK];
}

/** The nearest live slot from `slot` on, going by `step`. Out of range if there is none. */
export function liveSlotFrom(slots: Slots, slot: number, step: 1 | -1): number {
  while (slot >= 0 && slot < slots.count && isTombstone(readSlot(slots, slot))) {
    let node = slots.root;
    let shift = inTail(slots, slot) ? -BITS : slots.shift;
    for (; shift >= 0 && node !== deadNode(shift); shift -= BITS) {
      node = node[(slot >>> shift) & MASK] as SlotNode;
    }
    const span = (1 << (shift + BITS)) - 1;
    slot = (step > 0 ? slot | span : slot & ~span) + step;
  }
  return slot;
}

function withLeaf(node: SlotNode, shift: number, slot: number, leaf: SlotNode): SlotNode {
  const index = (slot >>> shift) & MASK;
  const child =
    shift > BITS ? withLeaf((node[index] ?? NO_ITEMS) as SlotNode, shift - BITS, slot, leaf) : leaf;
  const copy = index < node.length ? replaced(node, index, child) : appended(node, child);
  return leaf === deadNodes[0] ? pruned(copy, shift) : copy;
}

export function putLeaf(slots: Slots, slot: number, leaf: SlotNode): void {
  if (inTail(slots, slot)) slots.tail = leaf;
  else slots.root = withLeaf(slots.root, slots.shift, slot, leaf);
}

export function putTombstone(slots: Slots, slot: number): void {
  putLeaf(slots, slot, pruned(replaced(leafAt(slots, slot), slot & MASK, TOMBSTONE), 0));
}

/** Moves a full tail into the trie, and starts a new one, which is shared. */
function startTail(slots: Slots): void {
  if (slots.count === 0) return;
  const slot = slots.count - WIDTH;
  if (slot >>> slots.shift === WIDTH) {
    slots.root = appended(NO_ITEMS, slots.root);
    slots.shift += BITS;
  }
  slots.root = withLeaf(slots.root, slots.shift, slot, pruned(slots.tail, 0));
  slots.tail = slots.count < PAD_AFTER ? NO_ITEMS : (BLANK as SlotNode);
}

export function appendSlot(slots: Slots, value: unknown): void {
  const used = slots.count & MASK;
  if (used === 0) startTail(slots);
  const { tail } = slots;
  slots.tail = used < tail.length ? replaced(tail, used, value) : appended(tail, value);
  slots.count++;
}

/** Appends in place, for a caller who has copied the tail and will trim it when done. */
export function pushSlot(slots: Slots, value: unknown): void {
  const used = slots.count & MASK;
  if (used === 0) {
    // A tail that grew by `push` has spare capacity, which the trie should not keep.
    if (slots.count <= PAD_AFTER) slots.tail = slots.tail.slice();
    startTail(slots);
    slots.tail = slots.tail.slice();
  }
  if (used < slots.tail.length) slots.tail[used] = value;
  else slots.tail.push(value);
  slots.count++;
}

/** Appends all `values`, a leaf at a time. */
export function appendSlots<S extends Slots>(slots: S, values: readonly unknown[]): S {
  for (let done = 0; done < values.length; ) {
    const used = slots.count & MASK;
    if (used === 0) startTail(slots);
    const { tail } = slots;
    const leaf = nodeOf(used ? tail.slice(0, used).concat(values.slice(0, WIDTH)) : values, done);
    done += leaf.length - used;
    slots.count += leaf.length - used;
    slots.tail = leaf.length < tail.length ? nodeOf(leaf.concat(BLANK)) : leaf;
  }
  return slots;
}

/** The first slot of the tail, and of each leaf before it that `other` does not share. */
export function unsharedLeaves(slots: Slots, other: Slots): number[] {
  const starts: number[] = [];
  const collect = (
    node: SlotNode,
    otherNode: SlotNode | undefined,
    shift: number,
    start: number,
  ) => {
    for (let index = 0; index < node.length; index++) {
      // A lower trie lines up with the left edge of a higher one.
      const child = shift <= other.shift ? otherNode?.[index] : index ? undefined : otherNode;
      if (child === node[index]) continue;
      const from = start + (index << shift);
      if (shift === BITS) starts.push(from);
      else collect(node[index] as SlotNode, child as SlotNode, shift - BITS, from);
    }
  };
  let otherNode = other.root;
  for (let shift = other.shift; shift > slots.shift; shift -= BITS)
    otherNode = otherNode[0] as SlotNode;
  collect(slots.root, otherNode, slots.shift, 0);
  starts.push(slots.count && (slots.count - 1) & ~MASK);
  return starts;
}
