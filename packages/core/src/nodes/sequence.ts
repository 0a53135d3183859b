/**
 * A List's data: a tree of `branch.ts`, between a head and a tail that make both ends cheap.
 *
 * - `tail` holds the last 1 to 32 items (none only if the list is empty), `head` the first 0 to 32,
 *   and `root` the others.
 * - `root` has a single child only at the lowest height.
 */
import { checkLength } from '../base/limits.js';
import { appended, BITS, NO_ITEMS, nodeOf, WIDTH } from './arrays.js';
import {
  type Branch,
  branchOf,
  childAt,
  drop,
  join,
  type Leaf,
  type ListNode,
  leafWith,
  startOf,
  take,
  withFullLeaf,
  withItem,
  wrapped,
} from './branch.js';

export interface Sequence {
  readonly head: Leaf;
  readonly root: Branch;
  readonly shift: number;
  readonly tail: Leaf;
}

const NO_TREE: Branch = { children: NO_ITEMS, ends: undefined, size: 0 };
export const EMPTY_SEQUENCE: Sequence = {
  head: NO_ITEMS,
  root: NO_TREE,
  shift: BITS,
  tail: NO_ITEMS,
};

export function lengthOf({ head, root, tail }: Sequence): number {
  return head.length + root.size + tail.length;
}

function withTail({ head, root, shift }: Sequence, tail: Leaf): Sequence {
  return { head, root, shift, tail };
}

function withHead({ root, shift, tail }: Sequence, head: Leaf): Sequence {
  return { head, root, shift, tail };
}

/** A sequence of these parts, without the levels at the top that have a single child. */
function withLowestRoot(head: Leaf, root: Branch, shift: number, tail: Leaf): Sequence {
  for (; shift > BITS && root.children.length === 1; shift -= BITS) {
    root = root.children[0] as Branch;
  }
  return { head, root, shift, tail };
}

function chunks<T>(items: readonly T[]): T[][] {
  const groups: T[][] = [];
  for (let from = 0; from < items.length; from += WIDTH) groups.push(nodeOf(items, from));
  return groups;
}

export function sequenceOfLeaf(tail: Leaf): Sequence {
  // Not a call of `withTail`, for the reason given at `tableOf`.
  return { head: NO_ITEMS, root: NO_TREE, shift: BITS, tail };
}

export function sequenceOf(items: readonly unknown[]): Sequence {
  if (checkLength(items.length) <= WIDTH) return sequenceOfLeaf(nodeOf(items));
  let nodes: ListNode[] = chunks(items);
  const tail = nodes.pop() as Leaf;
  let shift = 0;
  do {
    shift += BITS;
    nodes = chunks(nodes).map((children) => branchOf(children, shift));
  } while (nodes.length > 1);
  return { head: NO_ITEMS, root: nodes[0] as Branch, shift, tail };
}

/** `index` is within range. */
export function itemAt({ head, root, shift, tail }: Sequence, index: number): unknown {
  if (index < head.length) return head[index];
  index -= head.length;
  if (index >= root.size) return tail[index - root.size];
  for (let node = root; ; shift -= BITS) {
    const at = childAt(node, shift, index);
    const child = node.children[at];
    index -= startOf(node, shift, at);
    if (shift === BITS) return (child as Leaf)[index];
    node = child as Branch;
  }
}

/** The node of height `level` that holds `index`, or else the head or tail; and the offset within it. */
export function nodeAt(sequence: Sequence, index: number, level = 0): [ListNode, number] {
  if (index < sequence.head.length) return [sequence.head, index];
  index -= sequence.head.length;
  let node: ListNode = sequence.root;
  if (index >= node.size) return [sequence.tail, index - node.size];
  for (let shift = sequence.shift; shift > level; shift -= BITS) {
    const child = childAt(node as Branch, shift, index);
    index -= startOf(node as Branch, shift, child);
    node = (node as Branch).children[child] as ListNode;
  }
  return [node, index];
}

/** `index` is within range, or just past it. */
export function setItem(sequence: Sequence, index: number, item: unknown): Sequence {
  const { head, root, shift, tail } = sequence;
  if (index === lengthOf(sequence)) return pushItem(sequence, item);
  if (index < head.length) {
    const leaf = leafWith(head, index, item);
    return leaf === head ? sequence : withHead(sequence, leaf);
  }
  index -= head.length;
  if (index >= root.size) {
    const leaf = leafWith(tail, index - root.size, item);
    return leaf === tail ? sequence : withTail(sequence, leaf);
  }
  const next = withItem(root, shift, index, item);
  return next === root ? sequence : { head, root: next, shift, tail };
}

/** The tree of `left`, then the node `right` of height `rightShift`, then `tail`. */
function graft(left: Sequence, right: ListNode, rightShift: number, tail: Leaf): Sequence {
  const shift = Math.max(left.shift, rightShift);
  const after = wrapped(right, rightShift, shift);
  const nodes = left.root.size
    ? join(wrapped(left.root, left.shift, shift), after, shift, true)
    : [after];
  return withLowestRoot(left.head, branchOf(nodes, shift + BITS), shift + BITS, tail);
}

export function pushItem(sequence: Sequence, item: unknown): Sequence {
  const { tail } = sequence;
  checkLength(lengthOf(sequence) + 1);
  if (tail.length < WIDTH) return withTail(sequence, appended(tail, item));
  const { shift } = sequence;
  const root = withFullLeaf(sequence.root, shift, tail);
  const next = appended(NO_ITEMS, item);
  return root ? { head: sequence.head, root, shift, tail: next } : graft(sequence, tail, 0, next);
}

export function unshiftItem(sequence: Sequence, item: unknown): Sequence {
  const { head } = sequence;
  if (checkLength(lengthOf(sequence) + 1) === 1) return pushItem(sequence, item);
  if (head.length < WIDTH) return withHead(sequence, head.toSpliced(0, 0, item));
  const rest = concat(withTail(EMPTY_SEQUENCE, head), withHead(sequence, NO_ITEMS));
  return withHead(rest, appended(NO_ITEMS, item));
}

/** Where there is no head, the first leaf becomes one, for the shifts that will follow. */
export function shiftItem(sequence: Sequence): Sequence {
  const { head, root } = sequence;
  if (head.length) return withHead(sequence, head.slice(1));
  const length = lengthOf(sequence);
  if (root.size === 0) return slice(sequence, Math.min(1, length), length);
  const leaf = nodeAt(sequence, 0)[0] as Leaf;
  return withHead(slice(sequence, leaf.length, length), leaf.slice(1));
}

export function popItem(sequence: Sequence): Sequence {
  const { tail } = sequence;
  if (tail.length > 1) return withTail(sequence, tail.slice(0, -1));
  return slice(sequence, 0, lengthOf(sequence) - tail.length);
}

export function pushItems(sequence: Sequence, items: readonly unknown[]): Sequence {
  return items.length === 1 ? pushItem(sequence, items[0]) : concat(sequence, sequenceOf(items));
}

export function concat(left: Sequence, right: Sequence): Sequence {
  if (right.tail.length === 0) return left;
  if (left.tail.length === 0) return right;
  checkLength(lengthOf(left) + lengthOf(right));
  if (right.head.length) {
    return concat(concat(left, withTail(EMPTY_SEQUENCE, right.head)), withHead(right, NO_ITEMS));
  }
  if (right.root.size) {
    return graft(graft(left, left.tail, 0, NO_ITEMS), right.root, right.shift, right.tail);
  }
  const items = left.tail.concat(right.tail);
  if (items.length <= WIDTH) return withTail(left, items);
  return graft(left, items.slice(0, WIDTH), 0, items.slice(WIDTH));
}

/** `from` and `to` are within range. */
export function slice(sequence: Sequence, from: number, to: number): Sequence {
  if (from === 0 && to === lengthOf(sequence)) return sequence;
  if (from >= to) return EMPTY_SEQUENCE;
  const { head, root, shift } = sequence;
  if (to <= head.length) return withTail(EMPTY_SEQUENCE, head.slice(from, to));
  if (head.length) {
    const rest = slice(
      withHead(sequence, NO_ITEMS),
      Math.max(from - head.length, 0),
      to - head.length,
    );
    return withHead(rest, from ? head.slice(from) : head);
  }
  const [leaf, offset] = nodeAt(sequence, to - 1);
  const tailStart = to - 1 - offset;
  const tail = (leaf as Leaf).slice(Math.max(from - tailStart, 0), offset + 1);
  if (from >= tailStart) return withTail(EMPTY_SEQUENCE, tail);
  return withLowestRoot(
    head,
    drop(take(root, shift, tailStart), shift, from, true) as Branch,
    shift,
    tail,
  );
}

/** Replaces the items from `from` up to `to`. */
export function splice(sequence: Sequence, from: number, to: number, items: unknown[]): Sequence {
  if (from === to && items.length === 0) return sequence;
  const head = pushItems(slice(sequence, 0, from), items);
  return concat(head, slice(sequence, to, lengthOf(sequence)));
}
