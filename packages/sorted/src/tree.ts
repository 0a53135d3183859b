/**
 * A counted B+ tree. A List's tree has no keys in its branches, and inserts by cutting and joining,
 * which takes several times as long.
 *
 * - All leaves lie at one depth. A branch has, for each child, that child's last key.
 * - A node has 1 to 32 entries, and at least 8 unless it lies on the left or right edge.
 * - The root has one child only if it is a leaf, and none only if the tree is empty.
 *
 * Its shape never depends on what a comparator says, so a wrong one cannot break these rules.
 */
import { packedCopy } from '#core';

export interface Node {
  readonly keys: readonly unknown[];
  /** A leaf's values, or a branch's children. */
  readonly items: readonly unknown[];
  readonly size: number;
  /** 0 for a leaf. */
  readonly height: number;
}

const MAX_WIDTH = 32;
const MIN_WIDTH = 8;
/** A tree that is built at once leaves room, so that the first inserts split nothing. */
const BUILT_WIDTH = 24;

export const NO_ENTRIES: Node = { keys: [], items: [], size: 0, height: 0 };

export function childAt(node: Node, at: number): Node {
  return node.items[at] as Node;
}

function lastKeyOf({ keys }: Node): unknown {
  return keys[keys.length - 1];
}

function makeNode(keys: readonly unknown[], items: readonly unknown[], height: number): Node {
  let size = height ? 0 : keys.length;
  if (height) for (const child of items) size += (child as Node).size;
  return { keys, items, size, height };
}

function part({ keys, items, height }: Node, from: number, to?: number): Node {
  return makeNode(keys.slice(from, to), items.slice(from, to), height);
}

function halves(node: Node): Node[] {
  const middle = node.keys.length >> 1;
  return node.keys.length > MAX_WIDTH ? [part(node, 0, middle), part(node, middle)] : [node];
}

function replaced(items: readonly unknown[], at: number, item: unknown): unknown[] {
  const copy = items.slice();
  copy[at] = item;
  return copy;
}

/** `branch` with `count` children from `at` on replaced by `children`. */
function spliced(branch: Node, at: number, count: number, children: Node[]): Node {
  const keys = branch.keys.toSpliced(at, count, ...children.map(lastKeyOf));
  return makeNode(keys, branch.items.toSpliced(at, count, ...children), branch.height);
}

/** `branch` with a changed child, which it splits, joins to a neighbour or drops as need be. */
export function withChild(branch: Node, at: number, child: Node): Node {
  const { keys, items, size, height } = branch;
  const old = childAt(branch, at);
  if (child === old) return branch;
  const width = child.keys.length;
  if (width > MAX_WIDTH) return spliced(branch, at, 1, halves(child));
  if (width === 0) return spliced(branch, at, 1, []);
  if (width < MIN_WIDTH && items.length > 1) {
    const [left, right] = at ? [childAt(branch, at - 1), child] : [child, childAt(branch, 1)];
    const both = makeNode(
      [...left.keys, ...right.keys],
      [...left.items, ...right.items],
      height - 1,
    );
    return spliced(branch, Math.max(at - 1, 0), 2, halves(both));
  }
  const last = child.keys[width - 1];
  return {
    keys: Object.is(last, keys[at]) ? keys : replaced(keys, at, last),
    items: replaced(items, at, child),
    size: size + child.size - old.size,
    height,
  };
}

export function withValue(leaf: Node, at: number, value: unknown): Node {
  const { keys, items, size } = leaf;
  return Object.is(items[at], value)
    ? leaf
    : { keys, items: replaced(items, at, value), size, height: 0 };
}

/** A leaf whose values are its keys, as a Set's are, keeps one array for both. */
export function withEntry(
  { keys, items, size }: Node,
  at: number,
  key: unknown,
  value: unknown,
): Node {
  const next = keys.toSpliced(at, 0, key);
  const isShared = (keys === items || size === 0) && Object.is(key, value);
  return {
    keys: next,
    items: isShared ? next : items.toSpliced(at, 0, value),
    size: size + 1,
    height: 0,
  };
}

export function withoutEntry({ keys, items, size }: Node, at: number): Node {
  const next = keys.toSpliced(at, 1);
  return {
    keys: next,
    items: keys === items ? next : items.toSpliced(at, 1),
    size: size - 1,
    height: 0,
  };
}

/**
 * Makes `node` a valid root: splits it if it is too wide, and removes levels with a single child.
 */
export function asRoot(node: Node): Node {
  if (node.keys.length > MAX_WIDTH) {
    const children = halves(node);
    return makeNode(children.map(lastKeyOf), children, node.height + 1);
  }
  while (node.height && node.items.length === 1) node = childAt(node, 0);
  return node.size ? node : NO_ENTRIES;
}

/** `keys` are in order, and distinct. */
export function treeOf(keys: readonly unknown[], items: readonly unknown[], height = 0): Node {
  if (keys.length <= MAX_WIDTH) return makeNode(packedCopy(keys), packedCopy(items), height);
  const count = Math.ceil(keys.length / BUILT_WIDTH);
  const nodes: Node[] = [];
  for (let index = 0; index < count; index++) {
    const from = Math.floor((index * keys.length) / count);
    const to = Math.floor(((index + 1) * keys.length) / count);
    const some = packedCopy(keys.slice(from, to));
    nodes.push(makeNode(some, keys === items ? some : packedCopy(items.slice(from, to)), height));
  }
  return treeOf(nodes.map(lastKeyOf), nodes, height + 1);
}

/** The entries from index `from` up to `to`, of which there is at least one. */
export function cut(node: Node, from: number, to: number): Node {
  if (from <= 0 && to >= node.size) return node;
  if (node.height === 0) return part(node, Math.max(from, 0), to);
  const children: Node[] = [];
  for (let at = 0, start = 0; at < node.items.length && start < to; at++) {
    const child = childAt(node, at);
    if (start + child.size > from) children.push(cut(child, from - start, to - start));
    start += child.size;
  }
  return makeNode(children.map(lastKeyOf), children, node.height);
}

/** The leaf that holds `index`, which is within range, and the offset within it. */
export function leafAt(node: Node, index: number): [leaf: Node, offset: number] {
  while (node.height) {
    let at = 0;
    for (; index >= childAt(node, at).size; at++) index -= childAt(node, at).size;
    node = childAt(node, at);
  }
  return [node, index];
}
