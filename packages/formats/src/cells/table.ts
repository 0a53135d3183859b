import type { Rule } from '#struct';
import type { Where } from '../format-error.js';
import type { Cell } from './cell.js';

/** Named cells, as the CSV, form and pair readers hand them over to become structs. */
export interface Table {
  /** No two may stand for one place. */
  readonly names: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
  /** Whether `1.234` is a fraction, unless other cells say otherwise. */
  readonly assumesDecimalPoint: boolean;
  /** Where a cell lies in the input. Without a column, where the row's names do. */
  locate(row: number, column?: number): Where;
  /** Forms only: what a column holds instead of its cell's text, such as a file or a `Refusal`. */
  readonly overrides?: ReadonlyMap<number, object>;
  /** Forms only: the raw value for a field that no name fills. */
  absent?(field: Rule): unknown;
}
