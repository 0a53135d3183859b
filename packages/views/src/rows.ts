import type { Row } from './plan.js';

/** The rows of a view, by their places. */
export interface Rows {
  get(place: unknown): Row | undefined;
  set(place: unknown, row: Row): unknown;
  delete(place: unknown): unknown;
  values(): Iterable<Row | undefined>;
}

/** For a Map, whose places are slot numbers. An array fills several times faster than a native Map. */
export class RowsBySlot implements Rows {
  readonly #rows: (Row | undefined)[];

  constructor(size: number) {
    this.#rows = new Array(size);
  }

  get(slot: number): Row | undefined {
    return this.#rows[slot];
  }

  set(slot: number, row: Row): void {
    this.#rows[slot] = row;
  }

  delete(slot: number): void {
    this.#rows[slot] = undefined;
  }

  values(): Iterable<Row | undefined> {
    return this.#rows;
  }
}
