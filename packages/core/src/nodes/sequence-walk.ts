/** Reading a List's items in order, a leaf at a time. */

import { sameItems } from '../containers/entries.js';
import type { Visitor } from '../containers/protocol.js';
import { BITS, NO_ITEMS, nodeOf } from './arrays.js';
import { type Branch, type Leaf, sizeOf } from './branch.js';
import { lengthOf, nodeAt, type Sequence } from './sequence.js';

function isInTree({ head, root }: Sequence, index: number): boolean {
  return index >= head.length && index < head.length + root.size;
}

/** How many items from these two places on lie in one node that both sequences share. */
export function sharedRun(a: Sequence, from: number, b: Sequence, otherFrom: number): number {
  const top = isInTree(a, from) && isInTree(b, otherFrom) ? Math.min(a.shift, b.shift) : 0;
  let run = 0;
  for (let level = 0; level <= top; level += BITS) {
    const [node, offset] = nodeAt(a, from, level);
    const [otherNode, otherOffset] = nodeAt(b, otherFrom, level);
    if (node !== otherNode || offset !== otherOffset) break;
    run = Math.max(sizeOf(node, level) - offset, 0);
  }
  return run;
}

/** Like `walkSlots`. It skips the nodes that `relative` holds in the same place. */
export function walkItems(
  sequence: Sequence,
  visit: Visitor,
  owner?: unknown,
  relative?: Sequence,
): number {
  for (let start = 0; start < lengthOf(sequence); ) {
    const skipped = relative ? sharedRun(sequence, start, relative, start) : 0;
    const leaf = skipped ? NO_ITEMS : (nodeAt(sequence, start)[0] as Leaf);
    for (let offset = 0; offset < leaf.length; offset++) {
      if (visit(leaf[offset], start + offset, owner) === false) return -(start + offset + 1);
    }
    start += skipped + leaf.length;
  }
  return lengthOf(sequence);
}

/** Yields the items, or their indexes, or both as pairs. */
export class SequenceIterator<T> implements IterableIterator<T> {
  readonly #sequence: Sequence;
  readonly #yields: 'keys' | 'values' | 'entries';
  #leaf: Leaf = NO_ITEMS;
  #start = 0;
  #offset = 0;

  constructor(sequence: Sequence, yields: 'keys' | 'values' | 'entries') {
    this.#sequence = sequence;
    this.#yields = yields;
  }

  next(): IteratorResult<T> {
    const done = this.#offset === this.#leaf.length && !this.#enterNextLeaf();
    let value: unknown;
    if (!done) {
      const offset = this.#offset++;
      value = this.#leaf[offset];
      if (this.#yields === 'keys') value = this.#start + offset;
      else if (this.#yields === 'entries') value = [this.#start + offset, value];
    }
    // With a single `return`, the engine can avoid allocating the result object.
    return { value, done } as IteratorResult<T>;
  }

  [Symbol.iterator](): this {
    return this;
  }

  #enterNextLeaf(): boolean {
    const start = this.#start + this.#offset;
    if (start === lengthOf(this.#sequence)) return false;
    this.#leaf = nodeAt(this.#sequence, start)[0] as Leaf;
    this.#start = start;
    this.#offset = 0;
    return true;
  }
}

export function itemsOf(sequence: Sequence): unknown[] {
  const length = lengthOf(sequence);
  if (length === sequence.tail.length) return sequence.tail.slice();
  const items = new Array<unknown>(length);
  for (let start = 0; start < length; ) {
    const leaf = nodeAt(sequence, start)[0] as Leaf;
    for (let offset = 0; offset < leaf.length; offset++) items[start++] = leaf[offset];
  }
  return items;
}

/** A sequence of the same shape with `mapper`'s results. It shares each node that stays the same. */
export function mapItems(sequence: Sequence, mapper: Visitor, owner: unknown): Sequence {
  let index = 0;

  function mapLeaf(leaf: Leaf): Leaf {
    let copy = leaf;
    for (let offset = 0; offset < leaf.length; offset++) {
      const result = mapper(leaf[offset], index++, owner);
      if (copy === leaf && !Object.is(result, leaf[offset])) copy = leaf.slice();
      if (copy !== leaf) copy[offset] = result;
    }
    return copy;
  }

  function mapBranch(branch: Branch, shift: number): Branch {
    const children = branch.children.map((child) =>
      shift > BITS ? mapBranch(child as Branch, shift - BITS) : mapLeaf(child as Leaf),
    );
    if (sameItems(children, branch.children)) return branch;
    return { children: nodeOf(children), ends: branch.ends, size: branch.size };
  }

  const { shift } = sequence;
  const [head, root, tail] = [
    mapLeaf(sequence.head),
    mapBranch(sequence.root, shift),
    mapLeaf(sequence.tail),
  ];
  const isSame = head === sequence.head && root === sequence.root && tail === sequence.tail;
  return isSame ? sequence : { head, root, shift, tail };
}
