/**
 * A stable sort by `compare`. A sort spends most of its time on calling a comparator, so columns that
 * can be turned into numbers are sorted without one, by radix.
 */
import { MAX_TABLE_SIZE } from '../base/native-tables.js';
import { indexesUpTo } from '../containers/entries.js';
import { compare } from './compare.js';
import { allKeys, type SortKeys, sortKeysOf } from './sort-keys.js';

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
  const keys = count < FEW || count > MAX_TABLE_SIZE ? undefined : allKeys(columns, keysOfColumn);
  // From the last column, since each pass keeps the order that it is given among ties.
  if (keys) return keys.reduceRight(radixSorted, order);
  return order.sort((a, b) => {
    for (const { values, isDescending, compare: order = compare } of columns) {
      const result = order(values[a], values[b]);
      if (result) return isDescending ? -result : result;
    }
    return 0;
  });
}

function keysOfColumn({
  values,
  isDescending,
  compare: order = compare,
}: Column): SortKeys | undefined {
  try {
    const keys = order === compare ? sortKeysOf(values) : undefined;
    return isDescending ? keys?.map((column) => column.map((number) => -number)) : keys;
  } catch {
    // A `toData` failed, or a bigint is past all numbers. The comparator may never come to that value.
    return undefined;
  }
}

/** By each byte in turn, from the lowest. The bytes of a negative number sort the other way. */
function radixSorted(given: number[], column: readonly number[]): number[] {
  const numbers = new Float64Array(column);
  const bytes = new Uint8Array(numbers.buffer);
  const top = new Uint8Array(Float64Array.of(-0).buffer).indexOf(128);
  for (let index = 0; index < numbers.length; index++) {
    if ((numbers[index] as number) < 0)
      for (let at = 0; at < 8; at++) (bytes[index * 8 + at] as number) ^= 255;
    // This also makes -0 and 0 alike.
    else (bytes[index * 8 + top] as number) |= 128;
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
