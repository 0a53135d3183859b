/** Turns values into numbers that sort as they do, so that each is classified once, not in every comparison. */
import { isObject, isValueObject } from '../base/classify.js';
import { isShortText } from '../base/native-tables.js';
import { currentOf } from '../containers/drafts.js';
import { entriesOf } from '../containers/entries.js';
import { ownContainer } from '../containers/protocol.js';
import type { ClassOrder } from './class-order.js';
import { type Kind, kindIndexOf, kindOf } from './compare.js';
import { timeOf } from './time-of.js';

/** Columns with a number for each value. Each further column breaks the ties of those before it. */
export type SortKeys = (readonly number[])[];

/**
 * Roughly how many fields a value may have, nested ones included. With more, a comparator is
 * faster.
 */
const MAX_FIELDS = 16;

/** Keys in the order of `compare`, or `undefined` if only `compare` can tell that order. */
export function sortKeysOf(
  values: readonly unknown[],
  fieldBudget: number = MAX_FIELDS,
): SortKeys | undefined {
  if (values.every(isNumber)) return [values];
  if (values.every(isShortText)) return [ranksOf(values)];
  if (fieldBudget < 1) return undefined;
  const kinds = Array.from(values, kindOf);
  if (kinds.every((kind) => kind === kinds[0])) return keysOfKind(values, kinds, fieldBudget);

  // The kind decides first, so values of different kinds can share the later columns.
  const kindIndexes = kinds.map(kindIndexOf);
  const keys = [kindIndexes];
  for (const kindIndex of new Set(kindIndexes)) {
    const isMember = (_: unknown, index: number): boolean => kindIndexes[index] === kindIndex;
    const columns = keysOfKind(
      Array.from(values).filter(isMember),
      kinds.filter(isMember),
      fieldBudget,
    );
    if (!columns) return undefined;
    columns.forEach((column, at) => {
      let next = 0;
      keys[at + 1] = kindIndexes.map((other, index) =>
        other === kindIndex ? (column[next++] as number) : (keys[at + 1]?.[index] ?? 0),
      );
    });
  }
  return keys;
}

function isNumber(value: unknown): value is number {
  return typeof value === 'number' && !Number.isNaN(value);
}

function keysOfKind(
  values: readonly unknown[],
  kinds: Kind[],
  fieldBudget: number,
): SortKeys | undefined {
  const [kind] = kinds;
  if (isObject(kind)) return keysOfLeaves(values as object[], kinds as ClassOrder[], fieldBudget);
  switch (kind) {
    case 'boolean':
      return [values.map(Number)];
    case 'number':
      return keysOfNumbers(values as (number | bigint)[]);
    case 'string':
      return values.every(isShortText) ? [ranksOf(values)] : undefined;
    case 'Date':
      return keysOfDates(values as Date[]);
    case 'container':
      return keysOfTuples(values as object[], fieldBudget);
    default:
      // The values of each other kind, such as `null`, all tie.
      return kind === 'comparable' ? undefined : [];
  }
}

/** The position of each text among the distinct ones, sorted. */
function ranksOf(texts: readonly string[]): number[] {
  const ranks = new Map<string, number>();
  for (const text of [...new Set(texts)].sort()) ranks.set(text, ranks.size);
  return Array.from(texts, (text) => ranks.get(text) as number);
}

/** A large bigint takes two numbers: the nearest one, and what that is off by. */
function keysOfNumbers(values: readonly (number | bigint)[]): SortKeys | undefined {
  const nearest = values.map(Number);
  const errors = values.map((value, index) =>
    typeof value === 'bigint' ? Number(value - BigInt(nearest[index] as number)) : 0,
  );
  return errors.every(Number.isSafeInteger) ? [nearest, errors] : undefined;
}

function keysOfDates(dates: readonly Date[]): SortKeys | undefined {
  const times = dates.map((date) => timeOf(date) ?? date[Symbol.toPrimitive]('number'));
  return times.every(isNumber) ? [times] : undefined;
}

/** Arrays, Lists and Records that all have the same length are sorted field by field. */
function keysOfTuples(tuples: readonly object[], fieldBudget: number): SortKeys | undefined {
  let columns: unknown[][] | undefined;
  for (const tuple of tuples) {
    const fields = fieldsOf(currentOf(tuple));
    if (!fields || fields.length > fieldBudget) return undefined;
    columns ??= Array.from(fields, () => []);
    if (fields.length !== columns.length) return undefined;
    for (let at = 0; at < fields.length; at++) columns[at]?.push(fields[at]);
  }
  return allKeys(columns ?? [], (column, _, { length }) =>
    sortKeysOf(column, (fieldBudget - 1) / length),
  );
}

function fieldsOf(tuple: object): readonly unknown[] | undefined {
  if (Array.isArray(tuple)) return tuple;
  const container = ownContainer(tuple);
  const isTuple = container?.kind === 'record' || container?.kind === 'list';
  return isTuple ? entriesOf(container, tuple)[1] : undefined;
}

/** Instances of one class are sorted by their data, unless it has its own order or equality. */
function keysOfLeaves(
  leaves: readonly object[],
  orders: ClassOrder[],
  fieldBudget: number,
): SortKeys | undefined {
  const goByData = orders.every(({ owner, compare }) => owner === orders[0]?.owner && !compare);
  // Byte arrays are left to the comparator, since their data is a copy that may be very long.
  if (!goByData || leaves.some((leaf) => isValueObject(leaf) || ArrayBuffer.isView(leaf)))
    return undefined;
  return sortKeysOf(
    leaves.map((leaf, index) => orders[index]?.toData?.(leaf)),
    fieldBudget - 1,
  );
}

/** The keys of all the parts, one after another, or `undefined` if any part has none. */
export function allKeys<Part>(
  parts: readonly Part[],
  keysOf: (part: Part, index: number, parts: readonly Part[]) => SortKeys | undefined,
): SortKeys | undefined {
  const keys = parts.map(keysOf);
  return keys.includes(undefined) ? undefined : (keys.flat() as SortKeys);
}
