/** A view's steps, and what they make of one entry. */
import type { Reader } from '#core';
import { addendOf, type Ordering } from '#query';

export interface Plan {
  readonly steps: readonly {
    readonly isFilter: boolean;
    readonly call: (item: unknown, key: unknown) => unknown;
  }[];
  readonly groupOf: Reader | undefined;
  readonly orderings: readonly Ordering[];
  readonly readAddend: Reader | undefined;
}

/** An entry that has passed the filters, with all that the callbacks gave for it. */
export interface Row {
  /** Where it stands in the Map: see `placeOf` in the container protocol. */
  readonly place: unknown;
  readonly item: unknown;
  readonly group: unknown;
  /** What it is sorted by. Most views have one selector, and then need no array for each row. */
  readonly rank: unknown;
  readonly laterRanks: readonly unknown[];
  readonly addend: number;
}

const NO_RANKS: readonly unknown[] = [];

function laterRanksOf(item: unknown, orderings: readonly Ordering[]): unknown[] {
  return orderings.slice(1).map(({ read }) => read(item));
}

export function rankOf(row: Row, ordering: number): unknown {
  return ordering ? row.laterRanks[ordering - 1] : row.rank;
}

export function rowFor(plan: Plan, key: unknown, item: unknown, place: unknown): Row | undefined {
  for (const { isFilter, call } of plan.steps) {
    const result = call(item, key);
    if (!isFilter) item = result;
    else if (!result) return undefined;
  }
  const { groupOf, orderings, readAddend } = plan;
  return {
    place,
    item,
    group: groupOf?.(item),
    rank: orderings[0]?.read(item),
    laterRanks: orderings.length > 1 ? laterRanksOf(item, orderings) : NO_RANKS,
    addend: readAddend ? addendOf(readAddend(item), key) : 0,
  };
}
