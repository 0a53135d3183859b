/** Matches the items of two lists by key, with the fewest moves. O(n log n). */
import { lowerBound, type Reader, ValueIndex } from '#core';

export interface KeyedAlignment {
  /** Where the part that differs begins. */
  readonly start: number;
  /**
   * For each item of that part in the new list: its index within that part of the old list, or -1.
   */
  readonly sources: Int32Array;
  /**
   * The edits that put that part in the new order. `at`, and the `source` of a move, are indexes
   * after the earlier edits. The `source` of an `add` is the item's final index.
   */
  readonly edits: [op: 'remove' | 'add' | 'move', at: number, source: number][];
}

/** `undefined` if no item that differs has a key. */
export function alignByKey(a: unknown[], b: unknown[], keyOf: Reader): KeyedAlignment | undefined {
  let start = 0;
  let [aEnd, bEnd] = [a.length, b.length];
  while (start < aEnd && start < bEnd && a[start] === b[start]) start++;
  for (; start < aEnd && start < bEnd && a[aEnd - 1] === b[bEnd - 1]; aEnd--) bEnd--;
  const sources = matched(a.slice(start, aEnd), b.slice(start, bEnd), keyOf);
  return sources && { start, sources, edits: editsFor(sources, aEnd - start) };
}

/**
 * Items with the same key are paired in order. An item without a key is paired with an equal one.
 */
function matched(a: unknown[], b: unknown[], keyOf: Reader): Int32Array | undefined {
  const [keyed, keyless] = [new ValueIndex(), new ValueIndex()];
  const groupOf = (item: unknown): number => {
    const key = keyOf(item);
    return key === undefined ? keyless.intern(item) * 2 + 1 : keyed.intern(key) * 2;
  };
  const firsts = new Int32Array((a.length + b.length) * 2).fill(-1);
  const nexts = new Int32Array(a.length);
  for (let from = a.length; from--; ) {
    const group = groupOf(a[from]);
    nexts[from] = firsts[group] as number;
    firsts[group] = from;
  }
  const sources = new Int32Array(b.length);
  for (let to = 0; to < b.length; to++) {
    const group = groupOf(b[to]);
    const from = firsts[group] as number;
    if (from >= 0) firsts[group] = nexts[from] as number;
    sources[to] = from;
  }
  return keyed.members.length ? sources : undefined;
}

/** Marks a longest increasing subsequence. Those items are already in order, and need not move. */
function longestRun(sources: Int32Array): Uint8Array {
  const ends: number[] = [];
  const previous = new Int32Array(sources.length);
  sources.forEach((from, to) => {
    if (from < 0) return;
    const at = lowerBound(
      ends.length,
      (index) => (sources[ends[index] as number] as number) < from,
    );
    previous[to] = at ? (ends[at - 1] as number) : -1;
    ends[at] = to;
  });
  const stays = new Uint8Array(sources.length);
  for (let to = ends.at(-1) ?? -1; to >= 0; to = previous[to] as number) stays[to] = 1;
  return stays;
}

/** A Fenwick tree. It counts the items at each position, and sums those before one in O(log n). */
class Counts {
  readonly #tree: Int32Array;

  constructor(places: number) {
    this.#tree = new Int32Array(places + 1);
  }

  add(place: number, count: number): void {
    for (let at = place + 1; at < this.#tree.length; at += at & -at) {
      (this.#tree[at] as number) += count;
    }
  }

  before(place: number): number {
    let sum = 0;
    for (let at = place; at > 0; at -= at & -at) sum += this.#tree[at] as number;
    return sum;
  }
}

function editsFor(sources: Int32Array, oldLength: number): KeyedAlignment['edits'] {
  const edits: KeyedAlignment['edits'] = [];
  const isKept = new Uint8Array(oldLength);
  for (const from of sources) if (from >= 0) isKept[from] = 1;
  // Old item i is at position i + 1. An added or moved item is counted at the position of the last
  // item that stayed.
  const counts = new Counts(oldLength + 1);
  for (let from = oldLength; from--; ) {
    if (isKept[from]) counts.add(from + 1, 1);
    else edits.push(['remove', from, from]);
  }
  const stays = longestRun(sources);
  let anchor = 0;
  sources.forEach((from, to) => {
    if (stays[to]) anchor = from + 1;
    else {
      const source = from < 0 ? to : counts.before(from + 1);
      if (from >= 0) counts.add(from + 1, -1);
      edits.push([from < 0 ? 'add' : 'move', counts.before(anchor + 1), source]);
      counts.add(anchor, 1);
    }
  });
  return edits;
}
