import type { CacheKey } from './call-key.js';

/**
 * A node of a circular list in order of use. A native Map keeps order too, but is slow to give its
 * oldest key.
 */
interface Link {
  older: Link;
  newer: Link;
}

interface Entry extends Link {
  readonly key: CacheKey;
  readonly result: unknown;
}

function unlink({ older, newer }: Link): void {
  older.newer = newer;
  newer.older = older;
}

/**
 * A least-recently-used cache: it returns a key's result, and computes it on a miss. O(1).
 *
 * Not a `BoundedCache`: its keys are compared by value, and `memoize` promises this eviction.
 */
export function recentCache(max: number): (key: CacheKey, compute: () => unknown) => unknown {
  const buckets = new Map<number, Entry[]>();
  const ring = {} as Link;
  ring.older = ring.newer = ring;
  let size = 0;

  function evict(entry: Entry): void {
    const hashed = entry.key.hashCode();
    const bucket = buckets.get(hashed) as Entry[];
    bucket.splice(bucket.indexOf(entry), 1);
    if (!bucket.length) buckets.delete(hashed);
    unlink(entry);
  }

  return (key, compute) => {
    const hashed = key.hashCode();
    let entry = buckets.get(hashed)?.find((candidate) => key.equals(candidate.key));
    if (entry) unlink(entry);
    else {
      // The cache changes only after `compute` returns, since it may throw or use the cache itself.
      entry = { key, result: compute(), older: ring, newer: ring };
      if (size < max) size++;
      else evict(ring.newer as Entry);
      const bucket = buckets.get(hashed);
      if (bucket) bucket.push(entry);
      else buckets.set(hashed, [entry]);
    }
    entry.older = ring.older;
    entry.newer = ring;
    ring.older.newer = entry;
    ring.older = entry;
    return entry.result;
  };
}
