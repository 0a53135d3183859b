import type { Snapshot } from './call-key.js';

/** A link of a ring in order of use. A native Map has that order too, but is slow to give its first. */
interface Link {
  older: Link;
  newer: Link;
}

interface Entry extends Link {
  readonly key: Snapshot;
  readonly result: unknown;
}

function unlink({ older, newer }: Link): void {
  older.newer = newer;
  newer.older = older;
}

/** Gives a key's result, computing it if need be, and keeps the `max` most recently used. O(1). */
export function recentCache(max: number): (key: Snapshot, compute: () => unknown) => unknown {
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
      // Nothing is touched before `compute` returns, since it may throw or call back in.
      entry = { key, result: compute(), older: ring, newer: ring };
      if (size < max) size++;
      else evict(ring.newer as Entry);
      if (!buckets.get(hashed)?.push(entry)) buckets.set(hashed, [entry]);
    }
    entry.older = ring.older;
    entry.newer = ring;
    ring.older.newer = entry;
    ring.older = entry;
    return entry.result;
  };
}
