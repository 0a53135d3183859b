import { LimitError, List, type RecordOf, toProperties, wrongType } from '#core';
import { type AnyStructType, type Definition, structFrom } from '#struct';
import { excerpt } from '../cells/cell.js';
import { fieldPathOf } from '../cells/field-paths.js';
import { definitionFor } from '../cells/field-tree.js';
import { matcherFor } from '../cells/name-matching.js';
import { checkNotation, type NotationOptions } from '../cells/notation.js';
import { readStructs } from '../cells/read-structs.js';
import type { Table } from '../cells/table.js';
import { checkOptions } from '../check-options.js';
import { decode, type EncodingOption, type Input } from '../decode.js';
import { FormatError } from '../format-error.js';
import { checkOnInvalidRow, type InvalidRowOption } from '../invalid-rows.js';
import { BadRows } from './bad-rows.js';
import { columnNames } from './column-names.js';
import { unescapeFormula } from './formulas.js';
import { checkLayout, LAYOUT_OPTIONS, type Layout } from './layout.js';
import { findSplitNumbers } from './quoting-mistakes.js';
import { type Grid, lineOf, readGrid, withoutRows } from './read-grid.js';
import { readValidStructs } from './read-valid-structs.js';
import type { Row } from './rows.js';

/** The options of `parseCSV`. Most files need none but `struct`. */
export interface ParseCSVOptions extends NotationOptions, Layout, EncodingOption, InvalidRowOption {
  /**
   * The struct type of the rows. Without it, a type is made from the header, and values are
   * strings.
   */
  readonly struct?: AnyStructType | undefined;
  /** The name of the type that is made from the header. The default is `'Row'`. */
  readonly name?: string | undefined;
  /** With `'rename'`, a second `name` becomes `name_2`. By default it is a `FormatError`. */
  readonly duplicateHeaders?: 'reject' | 'rename' | undefined;
}

/** A row that was read without the option `struct`: a string for each column. */
export type CSVRow = RecordOf<{ [column: string]: string }>;

function check(options: ParseCSVOptions): void {
  checkOptions(options, [
    'struct',
    'name',
    'encoding',
    'decimal',
    'dateOrder',
    'duplicateHeaders',
    'onInvalidRow',
    ...LAYOUT_OPTIONS,
  ]);
  checkNotation(options);
  checkLayout(options);
  checkOnInvalidRow(options);
  const { name = '', duplicateHeaders = 'reject' } = options;
  if (typeof name !== 'string') throw wrongType('a name for the type', name);
  if (duplicateHeaders !== 'reject' && duplicateHeaders !== 'rename') {
    throw new RangeError("Expected duplicateHeaders: 'reject' or 'rename'");
  }
}

function namesField(definition: Definition, cell: string): boolean {
  try {
    return fieldPathOf(definition, unescapeFormula(cell.trim())) !== undefined;
  } catch (error) {
    // Data rows are tested too, and a long text may have more dots than a path may have steps.
    if (error instanceof LimitError) return false;
    throw error;
  }
}

function countFields(definition: Definition, { cells }: Row): number {
  return cells.filter((cell) => namesField(definition, cell)).length;
}

function textRows(grid: Grid, options: ParseCSVOptions): unknown[] {
  const named = columnNames(grid, (name) => name, options.duplicateHeaders === 'rename');
  const [columns, names] = [[...named.keys()], [...named.values()]];
  const type = structFrom(options.name ?? 'Row', names);
  return grid.cells.map((row) =>
    type.parse(
      toProperties(
        names,
        columns.map((column) => row[column] ?? ''),
      ),
    ),
  );
}

function typedRows(
  whole: Grid,
  definition: Definition,
  options: ParseCSVOptions,
  badRows: BadRows,
): unknown[] {
  const { header, delimiter } = whole;
  const match = matcherFor(
    definition,
    header.cells.map((cell) => unescapeFormula(cell.trim())),
  );
  if (countFields(definition, header) === 0 && definition.unknownKeys !== 'keep') {
    const fields = `a header that names fields of ${definition.name} (${definition.layout.names.join(', ')})`;
    const message = `Line ${header.line}: expected ${fields}, got ${excerpt(header.cells.join(delimiter).trim())}. For a file with no header, set the option columns`;
    throw new FormatError(message, { line: header.line });
  }
  const grid = options.columns
    ? whole
    : withoutRows(whole, findSplitNumbers(header, whole.rows, delimiter, badRows));
  const { rows } = grid;
  const renames = options.duplicateHeaders === 'rename';
  const named = columnNames(grid, (name) => match(unescapeFormula(name))?.identity, renames);
  const columns = [...named.keys()];
  const table: Table = {
    names: [...named.values()].map(unescapeFormula),
    rows: grid.cells.map((row) =>
      columns.map((column) => row[column] && unescapeFormula(row[column])),
    ),
    // Spreadsheets save with semicolons in locales where the comma is the decimal mark.
    assumesDecimalPoint: delimiter.trim() !== ';',
    locate(row, index) {
      const column = index === undefined ? undefined : columns[index];
      if (column === undefined) return { line: header.line };
      return { line: lineOf(rows[row] as Row, column), column: column + 1 };
    },
  };
  if (!badRows.areLeftOut) return readStructs(options.struct, table, options);
  return readValidStructs(options.struct, table, options, (row, makeError) =>
    badRows.add(rows[row] as Row, makeError),
  );
}

/**
 * Reads CSV into a List of structs. Headers are matched loosely to the fields of `struct`, and
 * cells are converted to the fields' types. The encoding, the delimiter and a title above the
 * header are detected. Malformed, ambiguous or invalid input throws a `FormatError` with its line.
 * Use `onInvalidRow` to skip bad rows instead. O(n).
 */
export function parseCSV<Struct extends object>(
  input: Input,
  options: ParseCSVOptions & { readonly struct: AnyStructType<Struct> },
): List<Struct>;
/** Reads CSV into a List of structs, with one string field for each column of the header. O(n). */
export function parseCSV(
  input: Input,
  options?: ParseCSVOptions & { readonly struct?: undefined },
): List<CSVRow>;
/**
 * Reads CSV into a List of structs. This overload is for options whose `struct` is optional. O(n).
 */
export function parseCSV(input: Input, options?: ParseCSVOptions): List<object>;
export function parseCSV(input: Input, options: ParseCSVOptions = {}): unknown {
  check(options);
  const definition = options.struct === undefined ? undefined : definitionFor(options.struct);
  const text = decode(input, options.encoding);
  refuseWorkbook(text);
  const badRows = new BadRows(options.onInvalidRow);
  const grid = readGrid(
    text,
    options,
    definition && ((row) => countFields(definition, row)),
    badRows,
  );
  if (!grid) return List();
  const rows = definition ? typedRows(grid, definition, options, badRows) : textRows(grid, options);
  badRows.report();
  return List(rows);
}

function refuseWorkbook(text: string): void {
  if (text.startsWith('PK\x03\x04') || text.startsWith('ÐÏ\x11à')) {
    throw new FormatError('Line 1: expected CSV, got a workbook or an archive. Save it as CSV', {
      line: 1,
    });
  }
}
