/** A tally is the running result of `list`, `count` or `sum`. It is immutable: a change gives a new one. */
import { List, lowerBound, ownContainer, sameItems, sortedOrder } from '#core';
import { ExactSum, type Ordering } from '#query';
import { type Row, sortKeyOf } from './plan.js';

export type PlaceOrder = (a: unknown, b: unknown) => number;

export interface Tally {
  readonly size: number;
  readonly result: unknown;
  /** With one row taken out, or put in, or both. */
  changed(old: Row | undefined, row: Row | undefined): Tally;
  /** With the earlier result, or its parts, wherever the changes since have cancelled out. */
  reusing?(previous: unknown): Tally;
}

/** `rows` come in the order of the Map. The result is `previous`, if that is still right. */
export type TallyOf = (rows: Row[], byPlace: PlaceOrder, previous: unknown) => Tally;

function growth(old: Row | undefined, row: Row | undefined): number {
  return (row ? 1 : 0) - (old ? 1 : 0);
}

function counted(size: number): Tally {
  return { size, result: size, changed: (old, row) => counted(size + growth(old, row)) };
}

export const countOf: TallyOf = (rows) => counted(rows.length);

function summed(size: number, sum: ExactSum): Tally {
  return {
    size,
    result: sum.total,
    changed(old, row) {
      const next = Object.assign(new ExactSum(), sum);
      if (old) next.add(old.addend, -1);
      if (row) next.add(row.addend);
      return summed(size + growth(old, row), next);
    },
  };
}

export const sumOf: TallyOf = (rows) => {
  const sum = new ExactSum();
  for (const { addend } of rows) sum.add(addend);
  return summed(rows.length, sum);
};

type RowOrder = (a: Row, b: Row) => number;

/** The result of `list`. It keeps the rows in the same order, to find an item's index by binary search. */
class Listed implements Tally {
  readonly #rows: List<Row>;
  readonly #order: RowOrder;
  readonly result: List<unknown>;

  constructor(rows: List<Row>, items: List<unknown>, order: RowOrder) {
    this.#rows = rows;
    this.#order = order;
    this.result = items;
  }

  get size(): number {
    return this.#rows.size;
  }

  changed(old: Row | undefined, row: Row | undefined): Tally {
    let [rows, items] = [this.#rows, this.result];
    const from = old ? this.#indexOf(old) : -1;
    let to = row ? this.#boundOf(row) : -1;
    if (old && to > from) to--;
    if (from === to)
      return new Listed(rows.set(to, row as Row), items.set(to, row?.item), this.#order);
    if (old) [rows, items] = [rows.delete(from), items.delete(from)];
    if (row) [rows, items] = [rows.insert(to, row), items.insert(to, row.item)];
    return new Listed(rows, items, this.#order);
  }

  reusing(previous: List<unknown> | undefined): Tally {
    const { result } = this;
    if (previous === result || previous?.size !== result.size) return this;
    const isSame = (item: unknown, index: unknown) =>
      Object.is(item, previous.get(index as number));
    const isUnchanged = ownContainer(result)?.walk(result, isSame, previous);
    return isUnchanged ? new Listed(this.#rows, previous, this.#order) : this;
  }

  #boundOf(row: Row): number {
    return lowerBound(this.size, (index) => this.#order(this.#rows.get(index) as Row, row) < 0);
  }

  /** The search misses only if a sort key was changed in place, or two versions of the Map gave one slot to different keys. */
  #indexOf(row: Row): number {
    const bound = this.#boundOf(row);
    const near = [bound, bound + 1].find((index) => this.#rows.get(index) === row);
    return near ?? this.#rows.toArray().indexOf(row);
  }
}

function rowOrder(orderings: readonly Ordering[], byPlace: PlaceOrder): RowOrder {
  return (a, b) => {
    for (let at = 0; at < orderings.length; at++) {
      const { compare, isDescending } = orderings[at] as Ordering;
      const result = compare(sortKeyOf(a, at), sortKeyOf(b, at));
      if (result) return isDescending ? -result : result;
    }
    return byPlace(a.place, b.place);
  };
}

export function listOf(orderings: readonly Ordering[]): TallyOf {
  return (given, byPlace, previous) => {
    const columns = orderings.map((ordering, at) => ({
      ...ordering,
      values: given.map((row) => sortKeyOf(row, at)),
    }));
    const rows = columns.length
      ? sortedOrder(columns, given.length).map((from) => given[from] as Row)
      : given;
    const items = rows.map(({ item }) => item);
    const old = previous as List<unknown> | undefined;
    const isSame = old?.size === items.length && sameItems(old.toArray(), items);
    return new Listed(List(rows), isSame ? old : List(items), rowOrder(orderings, byPlace));
  };
}
