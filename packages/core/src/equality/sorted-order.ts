/**
 * A stable sort by `compare`. A sort spends most of its time on calling a comparator, so columns of
 * numbers or of text are sorted without one, by radix.
 */
import { isShortText, MAX_TABLE_SIZE } from '../base/native-tables.js';
import { indexesUpTo } from '../containers/entries.js';
import { compare } from './compare.js';

/** What each item sorts by, at its position. */
export interface Column {
  readonly values: readonly unknown[];
  readonly isDescending?: boolean;
  readonly compare?: typeof compare;
}

/** Below this many items, the comparator is quicker. */
const FEW = 48;

/** The items' positions in sorted order. Each further column breaks the ties of those before it. */
export function sortedOrder(columns: readonly Column[], count: number): number[] {
  const order = indexesUpTo(count);
  const numbers = count < FEW || count > MAX_TABLE_SIZE ? [undefined] : columns.map(numbersFor);
  if (numbers.every((column) => column !== undefined)) {
    // From the last column, since each pass keeps the order that it is given among ties.
    return numbers.reduceRight(radixSorted, order);
  }
  return order.sort((a, b) => {
    for (const { values, isDescending, compare: order = compare } of columns) {
      const result = order(values[a], values[b]);
      if (result) return isDescending ? -result : result;
    }
    return 0;
  });
}

/** Numbers that sort as the column does, if there is a quick way to find some. */
function numbersFor({
  values,
  isDescending,
  compare: order = compare,
}: Column): Float64Array | undefined {
  if (order !== compare) return undefined;
  const numbers = new Float64Array(values.length);
  const ranks = values.every(isNumber) ? undefined : ranksOf(values);
  if (ranks?.size === 0) return undefined;
  for (let index = 0; index < values.length; index++) {
    const number = (ranks ? ranks.get(values[index]) : values[index]) as number;
    // Either way, -0 becomes 0.
    numbers[index] = isDescending ? 0 - number : 0 + number;
  }
  return numbers;
}

function isNumber(value: unknown): boolean {
  return typeof value === 'number' && !Number.isNaN(value);
}

/** The place of each distinct value, or none unless a native table can tell them apart. */
function ranksOf(values: readonly unknown[]): Map<unknown, number> {
  const ranks = new Map<unknown, number>();
  if (values.every((value) => isShortText(value) || typeof value === 'boolean' || value == null)) {
    const distinct = [...new Set(values)];
    distinct.sort(distinct.every(isShortText) ? undefined : compare);
    for (const value of distinct) ranks.set(value, ranks.size);
  }
  return ranks;
}

/** By each byte in turn, from the lowest. The bytes of a negative number sort the other way. */
function radixSorted(given: number[], numbers: Float64Array): number[] {
  const bytes = new Uint8Array(numbers.buffer);
  const top = new Uint8Array(Float64Array.of(-0).buffer).indexOf(128);
  for (let index = 0; index < numbers.length; index++) {
    if ((numbers[index] as number) < 0)
      for (let at = 0; at < 8; at++) (bytes[index * 8 + at] as number) ^= 255;
    else (bytes[index * 8 + top] as number) ^= 128;
  }
  let [order, spare] = [given, given.slice()];
  const starts = new Int32Array(257);
  for (let pass = 0; pass < 8; pass++) {
    const offset = top ? pass : 7 - pass;
    starts.fill(0);
    for (let at = offset; at < bytes.length; at += 8)
      (starts[(bytes[at] as number) + 1] as number)++;
    if (starts.includes(order.length)) continue;
    for (let byte = 1; byte < 256; byte++) (starts[byte] as number) += starts[byte - 1] as number;
    for (let index = 0; index < order.length; index++) {
      const position = order[index] as number;
      spare[(starts[bytes[position * 8 + offset] as number] as number)++] = position;
    }
    [order, spare] = [spare, order];
  }
  return order;
}
