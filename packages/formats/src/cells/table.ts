import type { Rule } from '#struct';
import type { Where } from '../format-error.js';
import type { Cell } from './cell.js';

/** Named columns of cells: what the CSV, form and pair readers pass to `readStructs`. */
export interface Table {
  /** No two names may refer to the same field. */
  readonly names: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
  /** Whether `1.234` is a fraction, unless other cells say otherwise. */
  readonly assumesDecimalPoint: boolean;
  /** A cell's position in the input. Without `column`, the position of the header. */
  locate(row: number, column?: number): Where;
  /** Forms only: what a column holds instead of its cell's text, such as a file or a `Refusal`. */
  readonly overrides?: ReadonlyMap<number, object>;
  /** Forms only: the raw value for a field that no name fills. */
  absent?(field: Rule): unknown;
}
