/**
 * A persistent hash trie from a hash to the slots whose keys have it. It holds the keys that the
 * shared hints get wrong for one version, and is usually empty.
 *
 * It holds no keys, so a delete leaves it alone: the reader checks each slot.
 */
import { BITS, BLANK, MASK, NO_ITEMS, replaced } from './arrays.js';

export type Overflow = Bucket | Fork | undefined;

interface Bucket {
  readonly hash: number;
  readonly slots: readonly number[];
}

/** Indexed by the next five bits of the hash. */
type Fork = Overflow[];

export function slotsWithHash(node: Overflow, hash: number): readonly number[] {
  for (let shift = 0; Array.isArray(node); shift += BITS) node = node[(hash >>> shift) & MASK];
  return node?.hash === hash ? node.slots : NO_ITEMS;
}

export function withBucket(node: Overflow, bucket: Bucket, shift = 0): Overflow {
  if (!Array.isArray(node)) {
    if (!node || node.hash === bucket.hash) return bucket;
    node = replaced<Overflow>(BLANK, (node.hash >>> shift) & MASK, node);
  }
  const index = (bucket.hash >>> shift) & MASK;
  return replaced(node, index, withBucket(node[index], bucket, shift + BITS));
}
