/** A view's steps, and the row that they make of one entry. */
import { isMissing, MISSING, type Reader } from '#core';
import { addendOf, type Ordering } from '#query';
import type { Inputs, Read } from './inputs.js';

export type Step = (item: unknown, key: unknown, inputs?: object) => unknown;

export interface Plan {
  readonly usesInputs: boolean;
  readonly steps: readonly { readonly isFilter: boolean; readonly call: Step }[];
  readonly groupOf: Reader | undefined;
  readonly orderings: readonly Ordering[];
  readonly readAddend: Reader | undefined;
  /** What the result lists for an item, if not the item itself. */
  readonly pick: Reader | undefined;
}

/**
 * An entry that has passed the filters, with all that the callbacks gave for it. One that has not
 * has a row only if it read an input, and then its `item` is `MISSING`.
 */
export interface Row {
  /** Its position in the Map: a slot number, or the key in a SortedMap. It breaks ties. */
  readonly place: unknown;
  readonly item: unknown;
  readonly group: unknown;
  /** What it is sorted by. Most views have one selector, and then need no array for each row. */
  readonly sortKey: unknown;
  readonly laterSortKeys: readonly unknown[];
  readonly addend: number;
  readonly reads: Read | undefined;
}

const NO_SORT_KEYS: readonly unknown[] = [];

function laterSortKeysOf(item: unknown, orderings: readonly Ordering[]): unknown[] {
  return orderings.slice(1).map(({ read }) => read(item));
}

export function sortKeyOf(row: Row, ordering: number): unknown {
  return ordering ? row.laterSortKeys[ordering - 1] : row.sortKey;
}

/** `row`, if its entry has passed the filters. */
export function passed(row: Row | undefined): Row | undefined {
  return row && !isMissing(row.item) ? row : undefined;
}

function droppedRow(place: unknown, reads: Read | undefined): Row | undefined {
  if (!reads) return undefined;
  return {
    place,
    item: MISSING,
    group: undefined,
    sortKey: undefined,
    laterSortKeys: NO_SORT_KEYS,
    addend: 0,
    reads,
  };
}

export function rowFor(
  plan: Plan,
  inputs: Inputs | undefined,
  key: unknown,
  item: unknown,
  place: unknown,
): Row | undefined {
  inputs?.startEntry(key);
  for (const { isFilter, call } of plan.steps) {
    const result = inputs ? call(item, key, inputs.shown) : call(item, key);
    if (!isFilter) item = result;
    else if (!result) return droppedRow(place, inputs?.reads);
  }
  const { groupOf, orderings, readAddend, pick } = plan;
  return {
    place,
    item: pick ? pick(item) : item,
    group: groupOf?.(item),
    sortKey: orderings[0]?.read(item),
    laterSortKeys: orderings.length > 1 ? laterSortKeysOf(item, orderings) : NO_SORT_KEYS,
    addend: readAddend ? addendOf(readAddend(item), key) : 0,
    reads: inputs?.reads,
  };
}
