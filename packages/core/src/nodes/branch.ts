/**
 * The nodes of a List: a counted B-tree that is indexed by radix wherever it is dense.
 *
 * - All leaves lie at one depth. A node's `shift` is 5 for each level beneath it, so 0 for a leaf.
 * - A node has 1 to 32 children, and at least 16 unless it lies on the right edge of the tree.
 * - `ends` holds the running totals of the children's sizes. It is absent when every child but the
 *   last is full.
 */
import { appended, BITS, nodeOf, replaced, WIDTH } from './arrays.js';

export type Leaf = unknown[];
export type ListNode = Branch | Leaf;

export interface Branch {
  readonly children: ListNode[];
  readonly ends: number[] | undefined;
  readonly size: number;
}

const MIN_WIDTH = 16;

export function sizeOf(node: ListNode, shift: number): number {
  return shift ? (node as Branch).size : (node as Leaf).length;
}

export function branchOf(children: ListNode[], shift: number): Branch {
  const ends: number[] = [];
  let size = 0;
  let dense = true;
  for (let index = 0; index < children.length; index++) {
    dense &&= size === index * (1 << shift);
    size += sizeOf(children[index] as ListNode, shift - BITS);
    ends.push(size);
  }
  return { children: nodeOf(children), ends: dense ? undefined : ends, size };
}

/** `node` inside as many single-child branches as take its `shift` from `from` to `to`. */
export function wrapped(node: ListNode, from: number, to: number): ListNode {
  return from < to ? wrapped(branchOf([node], from + BITS), from + BITS, to) : node;
}

/** `node` with a full leaf at its end, if it is dense all the way down and has room. */
export function withFullLeaf(
  { children, ends, size }: Branch,
  shift: number,
  leaf: Leaf,
): Branch | undefined {
  const child = size >>> shift;
  if (ends !== undefined || size % WIDTH !== 0 || child === WIDTH) return undefined;
  const isNew = child === children.length;
  const last = isNew
    ? wrapped(leaf, 0, shift - BITS)
    : withFullLeaf(children[child] as Branch, shift - BITS, leaf);
  return (
    last && {
      children: isNew ? appended(children, last) : replaced(children, child, last),
      ends,
      size: size + WIDTH,
    }
  );
}

/** Which child holds `index`. The guess by radix is never too high, since no child is over full. */
export function childAt({ ends }: Branch, shift: number, index: number): number {
  let child = index >>> shift;
  if (ends !== undefined) while ((ends[child] as number) <= index) child++;
  return child;
}

export function startOf({ ends }: Branch, shift: number, child: number): number {
  return ends === undefined || child === 0 ? child << shift : (ends[child - 1] as number);
}

/** `node` with `item` at `index`, or `node` itself if the item is there already. */
export function withItem(node: Branch, shift: number, index: number, item: unknown): Branch {
  const { children, ends, size } = node;
  const at = childAt(node, shift, index);
  const child = children[at] as ListNode;
  const offset = index - startOf(node, shift, at);
  const next =
    shift > BITS
      ? withItem(child as Branch, shift - BITS, offset, item)
      : leafWith(child as Leaf, offset, item);
  return next === child ? node : { children: replaced(children, at, next), ends, size };
}

export function leafWith(leaf: Leaf, offset: number, item: unknown): Leaf {
  return Object.is(leaf[offset], item) ? leaf : replaced(leaf, offset, item);
}

function isThin(node: ListNode, shift: number): boolean {
  return (shift ? (node as Branch).children : (node as Leaf)).length < MIN_WIDTH;
}

/**
 * Joins two nodes of one height into one or two. It merges the nodes along the seam, level by
 * level, which refills those on the right edge of `left` that are under half full. `atEdge` says
 * that `right` lies on the right edge of the tree.
 */
export function join(left: ListNode, right: ListNode, shift: number, atEdge: boolean): ListNode[] {
  let parts: unknown[];
  if (shift === 0) {
    if (!isThin(left, 0) && !isThin(right, 0)) return [left, right];
    parts = (left as Leaf).concat(right);
  } else {
    const before = (left as Branch).children;
    const after = (right as Branch).children;
    const edge = atEdge && after.length === 1;
    const seam = join(before.at(-1) as ListNode, after[0] as ListNode, shift - BITS, edge);
    parts = before.slice(0, -1).concat(seam, after.slice(1));
  }
  // On the edge the left part can be filled, which keeps a list that grows by `push` dense.
  const cut = atEdge ? WIDTH : parts.length >> 1;
  const groups = parts.length > WIDTH ? [parts.slice(0, cut), parts.slice(cut)] : [parts];
  return shift ? groups.map((group) => branchOf(group as ListNode[], shift)) : groups;
}

/** The first `count` items, where `count` is positive and ends a leaf. */
export function take(node: ListNode, shift: number, count: number): ListNode {
  if (count === sizeOf(node, shift)) return node;
  const { children } = node as Branch;
  const child = childAt(node as Branch, shift, count - 1);
  const rest = count - startOf(node as Branch, shift, child);
  const last = take(children[child] as ListNode, shift - BITS, rest);
  return branchOf([...children.slice(0, child), last], shift);
}

/** All but the first `count` items, of which there is at least one. */
export function drop(node: ListNode, shift: number, count: number, atEdge: boolean): ListNode {
  if (count === 0) return node;
  if (shift === 0) return (node as Leaf).slice(count);
  const child = childAt(node as Branch, shift, count);
  const rest = count - startOf(node as Branch, shift, child);
  const children = (node as Branch).children.slice(child);
  const first = drop(children[0] as ListNode, shift - BITS, rest, atEdge && children.length === 1);
  children[0] = first;
  if (children[1] && isThin(first, shift - BITS)) {
    const edge = atEdge && children.length === 2;
    children.splice(0, 2, ...join(first, children[1], shift - BITS, edge));
  }
  return branchOf(children, shift);
}
