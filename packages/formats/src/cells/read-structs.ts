/** Turns a table of cells into structs. The CSV, form and pair readers share this. */
import type { FormIssue } from '../format-error.js';
import { fieldTreeFor } from './field-tree.js';
import { type NotationOptions, notationsOf } from './notation.js';
import { errorFor, type Fault } from './row-faults.js';
import { RowReader } from './row-reader.js';
import type { Table } from './table.js';

/**
 * Returns one struct for each row. The first fault throws a `FormatError`, whose `issues` come from
 * calling `issuesOf` on all the faults of that row.
 */
export function readStructs(
  type: unknown,
  table: Table,
  options: NotationOptions,
  issuesOf?: (faults: readonly Fault[]) => FormIssue[],
): unknown[] {
  const tree = fieldTreeFor(type, table, (targets) =>
    notationsOf(table.rows, targets, options, table.assumesDecimalPoint),
  );
  const reader = new RowReader(type, table, tree);
  return table.rows.map((_, row) => {
    const outcome = reader.parse(reader.read(row));
    if (Array.isArray(outcome)) throw errorFor(outcome[0], table, row, issuesOf?.(outcome));
    return outcome;
  });
}
