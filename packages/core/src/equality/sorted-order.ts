/**
 * A stable sort by `compare`. A sort spends most of its time on calling a comparator, so columns that
 * can be turned into numbers are sorted without one, by radix.
 */
import { MAX_TABLE_SIZE } from '../base/native-tables.js';
import { indexesUpTo } from '../containers/entries.js';
import { compare } from './compare.js';
import { radixSorted } from './radix-sort.js';
import { allKeys, type SortKeys, sortKeysOf } from './sort-keys.js';

/** One sort key for each item, by the item's position. */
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
  // Start with the last column: each pass is stable, so the first column ends up deciding.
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
    // A `toData` threw, or a bigint is too large for a number. Fall back on the comparator, which
    // may never need to read that value.
    return undefined;
  }
}
