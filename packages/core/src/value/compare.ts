import { isObject, tagOf } from './classify.js';
import { containerOf } from './containers/container-of.js';
import { entriesOf } from './entries.js';
import { Walk } from './walk.js';

/** Values of different kinds sort in this order. Any other kind ties, just before `NaN`. */
const KINDS = ['boolean', 'number', 'string', 'Date', 'object', 'NaN', 'null', 'undefined'];

interface Comparable {
  compareTo(other: unknown): number;
}

/**
 * An order for sorting: -1, 0 or 1. Numbers and dates go by value, strings by code unit, tuples
 * and records field by field, and objects by their `compareTo` method if they have one. `NaN`,
 * `null` and `undefined` come last. O(n) in the common prefix.
 */
export function compare(a: unknown, b: unknown): number {
  if (typeof a === 'string' && typeof b === 'string') return order(a, b);
  if (typeof a === 'number' && typeof b === 'number' && (a < b || a > b)) return a < b ? -1 : 1;
  return compareAt(a, b, 0, undefined);
}

function order<T>(a: T, b: T): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

function kindOf(value: unknown): string {
  if (value == null || Number.isNaN(value)) return String(value);
  if (tagOf(value) === 'Date') return Number.isNaN(Number(value)) ? 'NaN' : 'Date';
  if (typeof value === 'bigint') return 'number';
  return KINDS.includes(typeof value) ? typeof value : 'object';
}

function isComparable(value: unknown): value is Comparable {
  return isObject(value) && typeof (value as Comparable).compareTo === 'function';
}

function compareAt(a: unknown, b: unknown, depth: number, outer: Walk<number> | undefined): number {
  if (a === b) return 0;
  if (isComparable(a) && isComparable(b)) return order(a.compareTo(b), 0);
  const kind = kindOf(a);
  const byKind = order(KINDS.indexOf(kind), KINDS.indexOf(kindOf(b)));
  if (byKind || kind !== 'object') return byKind || order(a, b);

  const walk = outer ?? new Walk();
  if (walk.recall(a, b) === 0) return 0;
  const left = fieldsOf(a);
  const right = fieldsOf(b);
  const start = walk.enter(depth, left.length);
  for (let index = 0; index < left.length && index < right.length; index++) {
    const result = compareAt(left[index], right[index], depth + 1, walk);
    if (result) return result;
  }
  return walk.leave(start, order(left.length, right.length), a, b);
}

/** What a container is sorted by. Where order is no part of equality, equal ones must still tie. */
function fieldsOf(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  const container = containerOf(value);
  if (!container) return [];
  const [keys, values] = entriesOf(container, value as object);
  if (container.kind === 'list' || container.kind === 'record') return values;
  const sorted = keys.map((_, index) => index).sort((i, j) => compare(keys[i], keys[j]));
  return sorted.flatMap((i) => (container.kind === 'set' ? [keys[i]] : [keys[i], values[i]]));
}
