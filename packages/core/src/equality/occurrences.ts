import { equals } from './equals.js';
import { hash } from './hash.js';

/** Keeps a native table within its size limit. */
const MASK = 2 ** 23 - 1;

/**
 * Returns a function that counts how often it has seen an equal value before. `ValueIndex` is
 * faster but larger, and every app with a Map bundles the merges that use this.
 */
export function occurrenceCounter(): (value: unknown) => number {
  const buckets = new Map<number, [value: unknown, count: number][]>();
  return (value) => {
    const token = hash(value) & MASK;
    const bucket = buckets.get(token) ?? [];
    const known = bucket.find(([other]) => equals(other, value));
    if (known) return ++known[1];
    bucket.push([value, 0]);
    buckets.set(token, bucket);
    return 0;
  };
}
