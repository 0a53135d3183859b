/** Narrows down which entries of two collections could be equal, where the keys are objects. */
import { isObject, isPlainData, isValueObject } from '../base/classify.js';
import { LimitError } from '../base/errors.js';
import { checkLength } from '../base/limits.js';
import { hash } from './hash.js';

export type Entry = [key: unknown, value: unknown];

/**
 * For each entry, the entries that it could equal. Entries with the same digest share one array, so
 * a candidate that is matched and removed cannot be matched again.
 */
export type Candidates = (Entry[] | undefined)[];

const OUTLINE_LEVELS = 4;

/** For each of `entries`, those of `others` that have the same digest. */
export function candidatesFor(
  entries: Entry[],
  others: Entry[],
  digest: (entry: Entry) => number,
): Candidates {
  if (others.length < 2) return entries.map(() => others);
  const groups = new Map<number, Entry[]>();
  for (const other of others) {
    const hashed = digest(other);
    if (!groups.get(hashed)?.push(other)) groups.set(hashed, [other]);
  }
  return entries.map((entry) => groups.get(digest(entry)));
}

/**
 * A rough hash for a cyclic value, which `hash` refuses. It sums the primitives in the top few
 * levels.
 */
export function outline(value: unknown, levels: number = OUTLINE_LEVELS): number {
  if (!isObject(value)) return hash(value);
  if (levels === 0 || isValueObject(value)) return 0;
  const children = Array.isArray(value) ? value : isPlainData(value) ? Object.values(value) : [];
  checkLength(children.length);
  let sum = 0;
  for (const child of children) sum = (sum + outline(child, levels - 1)) | 0;
  return sum;
}

/** `hash`, or for a cyclic value its outline. */
export function hashOrOutline(value: unknown): number {
  try {
    return hash(value);
  } catch (error) {
    if (error instanceof LimitError) return outline(value);
    throw error;
  }
}
