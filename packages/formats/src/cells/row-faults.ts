/** Describes a fault in a row, and turns it into a `FormatError`. */
import { formatPath, type Issue } from '#core';
import { FormatError, type FormIssue } from '../format-error.js';
import { excerpt, isMissingMarker, Refusal } from './cell.js';
import { type FieldNode, pathOf } from './field-tree.js';
import type { Table } from './table.js';

export interface Fault {
  /** The deepest node of the field tree on the path to the fault. */
  readonly node: FieldNode;
  /** The rest of the path, below `node`. */
  readonly below: readonly unknown[];
  /**
   * Why a cell could not be converted, or the struct's validation issue for the converted value.
   */
  readonly cause: Refusal | Issue;
  /** Whether the input has no cell for the field. */
  readonly isMissing: boolean;
}

const NAMES_IN_MESSAGE = 20;

function reasonFor(cause: Fault['cause'], cell: string): string {
  if (!(cause instanceof Refusal)) return `is not valid: ${cause.message}`;
  const isNoValue = !cause.advice && isMissingMarker(cell.trim());
  return isNoValue ? 'is no value, and the field is not optional' : cause.reason;
}

export function errorFor(
  { node, cause, isMissing }: Fault,
  table: Table,
  row: number,
  issues?: readonly FormIssue[],
): FormatError {
  const path = cause instanceof Refusal ? pathOf(node) : cause.path;
  if (isMissing) {
    const { line } = table.locate(row, node.firstColumn);
    const names = table.names.slice(0, NAMES_IN_MESSAGE).map(excerpt).join(', ');
    const problem = `found no value for ${formatPath(path)} among ${names || 'no names'}`;
    return new FormatError(
      `${line ? `Line ${line}:` : 'Form:'} ${problem}`,
      { line, path },
      issues,
    );
  }
  const column = node.own?.column ?? node.firstColumn ?? 0;
  const where = table.locate(row, column);
  const name = excerpt(table.names[column] ?? '');
  const cell = table.rows[row]?.[column] ?? '';
  const place = where.line
    ? `Line ${where.line}, column ${where.column} (${name})`
    : `Form field ${name}`;
  const message = `${place}: ${excerpt(cell)} ${reasonFor(cause, cell)}`;
  return new FormatError(message, { ...where, path }, issues);
}
