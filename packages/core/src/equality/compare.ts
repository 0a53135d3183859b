import { isObject, isPlain, isValueObject, tagOf } from '../base/classify.js';
import { checkLength } from '../base/limits.js';
import { Walk } from '../base/walk.js';
import { containerOf } from '../containers/container-of.js';
import { currentOf } from '../containers/drafts.js';
import { entriesOf } from '../containers/entries.js';
import type { Container } from '../containers/protocol.js';
import { valueTypeOf } from '../containers/value-types.js';
import { type ClassOrder, classSortKeyOf, declaredOrderOf, leafOrderOf } from './class-order.js';
import { equals } from './equals.js';
import { timeOf } from './time-of.js';

/** Values of different kinds sort in this order. Those of the kind `other` all tie. */
const KINDS = [
  'boolean',
  'number',
  'string',
  'Date',
  'comparable',
  'container',
  'ordered',
  'other',
  'NaN',
  'null',
  'undefined',
];

/** A walk remembers two things: that a pair ties, and the sorted fields of a container. */
type Memo = Walk<0 | readonly unknown[]>;

interface Comparable {
  compareTo(other: unknown): number;
}

/**
 * A comparator for any values. It returns -1, 0 or 1. Numbers and dates are compared by value,
 * strings by code unit, tuples and records field by field, and instances by their class's own
 * order, such as `compareTo`. `NaN`, `null` and `undefined` come last. O(length of the common
 * prefix).
 */
export function compare(a: unknown, b: unknown): number {
  if (typeof a === 'string' && typeof b === 'string') return order(a, b);
  if (typeof a === 'number' && typeof b === 'number' && (a < b || a > b)) return a < b ? -1 : 1;
  return compareAt(a, b, 0, undefined);
}

function order<T>(a: T, b: T): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** One of `KINDS`. An instance of the kind `ordered` has its `ClassOrder` here instead. */
export type Kind = string | ClassOrder;

export function kindOf(value: unknown): Kind {
  if (isObject(value)) return kindOfObject(value);
  if (typeof value === 'string') return 'string';
  if (typeof value === 'number' || typeof value === 'bigint')
    return Number.isNaN(value) ? 'NaN' : 'number';
  if (typeof value === 'boolean') return 'boolean';
  return value == null ? String(value) : 'other';
}

function isOrdinaryArray(value: object): boolean {
  return (
    Array.isArray(value) &&
    !('compareTo' in value || '$$typeof' in value || Symbol.toStringTag in value) &&
    Object.getPrototypeOf(value) === Array.prototype
  );
}

function kindOfObject(value: object): Kind {
  const time = timeOf(value);
  if (time !== undefined) return Number.isNaN(time) ? 'NaN' : 'Date';
  if (isOrdinaryArray(value)) return 'container';
  const type = valueTypeOf(value);
  if (type?.toData) return leafOrderOf(value, type) ?? 'other';
  if (typeof (value as Comparable).compareTo === 'function') return 'comparable';
  if (type) return declaredOrderOf(value) ?? 'container';
  // Equal values must tie, and the fields of a value object do not say which ones are equal.
  if (containerOf(value)) return isPlain(value) && isValueObject(value) ? 'other' : 'container';
  if (tagOf(value) !== 'Date') return declaredOrderOf(value) ?? 'other';
  return Number.isNaN(Number(value)) ? 'NaN' : 'Date';
}

/** The position of `kind` in `KINDS`. */
export function kindIndexOf(kind: Kind): number {
  return KINDS.indexOf(isObject(kind) ? 'ordered' : kind);
}

function compareInstances(
  { compare, toData }: ClassOrder,
  a: object,
  b: object,
  depth: number,
  outer: Memo | undefined,
): number {
  if (compare) {
    const result = compare(a, b);
    if (!Number.isNaN(result)) return order(result, 0);
    // A value that cannot be compared even with itself, such as a decimal NaN, comes last in its
    // class.
    return order(Number.isNaN(compare(a, a)), Number.isNaN(compare(b, b)));
  }
  const [left, right] = [toData?.(a), toData?.(b)];
  if (!isObject(left) || !isObject(right)) return compareAt(left, right, depth, outer);
  const walk = outer ?? new Walk();
  if (walk.recall(a, b) === 0) return 0;
  const start = walk.enter(depth, 0);
  return compareAt(left, right, depth + 1, walk) || walk.leave(start, 0, a, b);
}

function compareAt(a: unknown, b: unknown, depth: number, outer: Memo | undefined): number {
  if (a === b) return 0;
  // It is NaN unless both are valid Dates.
  const interval = (timeOf(a) ?? Number.NaN) - (timeOf(b) ?? Number.NaN);
  if (!Number.isNaN(interval)) return Math.sign(interval);
  const kind = kindOf(a);
  const otherKind = kindOf(b);
  if (isObject(kind) && isObject(otherKind)) {
    // Equal values must tie, even if their order looks at fields that `equals` ignores.
    if (isValueObject(a as object) && equals(a, b)) return 0;
    return kind.owner === otherKind.owner
      ? compareInstances(kind, a as object, b as object, depth, outer)
      : compare(classSortKeyOf(kind.owner), classSortKeyOf(otherKind.owner));
  }
  if (kind !== otherKind) return order(kindIndexOf(kind), kindIndexOf(otherKind));
  if (kind === 'comparable') return order((a as Comparable).compareTo(currentOf(b)), 0);
  if (kind !== 'container') return kind === 'other' ? 0 : order(a, b);

  const walk = outer ?? new Walk();
  if (walk.recall(a, b) === 0) return 0;
  const left = fieldsOf(a as object, depth, walk);
  const right = fieldsOf(b as object, depth, walk);
  const start = walk.enter(depth, left.length);
  for (let index = 0; index < left.length && index < right.length; index++) {
    const result = compareAt(left[index], right[index], depth + 1, walk);
    if (result) return result;
  }
  return order(left.length, right.length) || walk.leave(start, 0, a, b);
}

/**
 * The values to compare a container by, in turn. The entries of an object, Map or Set are sorted
 * first, so that equal containers tie whatever their order.
 */
function fieldsOf(node: object, depth: number, walk: Memo): readonly unknown[] {
  if (Array.isArray(node)) {
    checkLength(node.length);
    return node;
  }
  node = currentOf(node);
  const known = walk.recall(node);
  if (known) return known;
  const container = containerOf(node) as Container;
  const [keys, values] = entriesOf(container, node);
  if (container.kind === 'list' || container.kind === 'record') return values;

  const start = walk.enter(depth, keys.length);
  const keyed = container.kind !== 'set';
  // Keys can tie without being equal, as two symbols do. Then their values decide.
  const byEntry = (i: number, j: number): number =>
    compareAt(keys[i], keys[j], depth + 1, walk) ||
    (keyed ? compareAt(values[i], values[j], depth + 1, walk) : 0);
  const sorted = keys.map((_, index) => index).sort(byEntry);
  const fields = sorted.flatMap((i) => (keyed ? [keys[i], values[i]] : [keys[i]]));
  return walk.leave(start, fields, node);
}

/**
 * Whether `value` can be a minimum or maximum: it is not `null`, `undefined`, `NaN` or an invalid
 * date.
 */
export function hasRank(value: unknown): boolean {
  return isObject(value) ? kindOf(value) !== 'NaN' : value != null && !Number.isNaN(value);
}
