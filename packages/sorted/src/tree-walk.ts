/** Reading a tree's entries in order, a leaf at a time. */
import type { Visitor } from '#core';
import { leafAt, NO_ENTRIES, type Node } from './tree.js';

/** Gives the number of visits, negated if `visit` stopped them. */
export function walkTree(root: Node, visit: Visitor, owner?: unknown): number {
  for (let start = 0; start < root.size; ) {
    const [{ keys, items }] = leafAt(root, start);
    for (let at = 0; at < keys.length; at++) {
      if (visit(items[at], keys[at], owner) === false) return -(start + at + 1);
    }
    start += keys.length;
  }
  return root.size;
}

function childrenOf(nodes: Node[]): Node[] {
  const children: Node[] = [];
  for (const { items } of nodes) children.push(...(items as Node[]));
  return children;
}

/** The leaves that only `a` has, and those that only `b` has. It opens no node that both have. */
function unsharedLeaves(a: Node, b: Node): [Node[], Node[]] {
  let [ours, theirs] = [[a], [b]];
  for (let height = Math.max(a.height, b.height); ; height--) {
    const all = new Set(ours);
    theirs = theirs.filter((node) => !all.delete(node));
    ours = [...all];
    if (height === 0) return [ours, theirs];
    if (a.height >= height) ours = childrenOf(ours);
    if (b.height >= height) theirs = childrenOf(theirs);
  }
}

/** How many entries of the other tree to search for the same key. */
const LOOKAHEAD = 8;

/** Visits the entries that `relative` may not hold identically. O(changes) for relatives. */
export function walkUnshared(root: Node, relative: Node, visit: Visitor): boolean {
  const [ours, theirs] = unsharedLeaves(root, relative);
  const theirKeys: unknown[] = [];
  const theirValues: unknown[] = [];
  for (const { keys, items } of theirs) {
    theirKeys.push(...keys);
    theirValues.push(...items);
  }
  let next = 0;
  for (const { keys, items } of ours) {
    for (let at = 0; at < keys.length; at++) {
      const end = Math.min(next + LOOKAHEAD, theirKeys.length);
      let match = next;
      while (match < end && theirKeys[match] !== keys[at]) match++;
      if (match < end) next = match + 1;
      const isShared = match < end && Object.is(theirValues[match], items[at]);
      if (!isShared && visit(items[at], keys[at]) === false) return false;
    }
  }
  return true;
}

/** Yields the keys, the values, or both as pairs; with a `step` of -1, from the last. */
export class TreeIterator<T> implements IterableIterator<T> {
  readonly #root: Node;
  readonly #yields: 'keys' | 'values' | 'entries';
  readonly #step: number;
  #index: number;
  #leaf = NO_ENTRIES;
  #offset = 0;

  constructor(root: Node, yields: 'keys' | 'values' | 'entries', step: 1 | -1 = 1) {
    this.#root = root;
    this.#yields = yields;
    this.#step = step;
    this.#index = step > 0 ? 0 : root.size - 1;
  }

  next(): IteratorResult<T> {
    const done = this.#index < 0 || this.#index >= this.#root.size;
    let value: unknown;
    if (!done) {
      if (this.#offset < 0 || this.#offset >= this.#leaf.size) this.#enterLeaf();
      const { keys, items } = this.#leaf;
      const at = this.#offset;
      value = this.#yields === 'keys' ? keys[at] : items[at];
      if (this.#yields === 'entries') value = [keys[at], value];
      this.#offset += this.#step;
      this.#index += this.#step;
    }
    // With a single `return`, the engine can avoid allocating the result object.
    return { value, done } as IteratorResult<T>;
  }

  [Symbol.iterator](): this {
    return this;
  }

  #enterLeaf(): void {
    [this.#leaf, this.#offset] = leafAt(this.#root, this.#index);
  }
}
