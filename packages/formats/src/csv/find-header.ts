/**
 * Finds the header, by the rules in docs/csv-and-text.md. It is the first row, unless that row is a
 * title or data.
 */
import { FormatError } from '../format-error.js';
import { hasOnlyWords, looksLikeData } from './header-signs.js';
import { countFilled, isPhrase, widthOf } from './row-shape.js';
import type { Row } from './rows.js';
import { hasSpareColumn, isTitle, mayBeTitle, type Reading } from './title-signs.js';

/** How many of a row's cells name a field of the struct. */
export type CountFields = (row: Row) => number;

/** How many rows at the top are looked at, to find the delimiter and the header. */
export const SAMPLE_ROWS = 50;

function unclear(upper: Row, lower: Row): FormatError {
  const mayLackName = lower.cells.length === upper.cells.length + 1;
  const advice = mayLackName
    ? `. If line ${upper.line} is a header that is one cell short, as R writes it, give all the names in the option columns too`
    : '';
  return new FormatError(
    `Line ${upper.line} may be a title or a row of the table, so the header may be line ${upper.line} or ` +
      `line ${lower.line}. Set the option headerLine, and delimiter if cells are split wrongly${advice}`,
    { line: upper.line },
  );
}

/** The index of the row that names the most fields. The first one wins a tie. */
export function bestMatchingRow(rows: readonly Row[], countFields: CountFields): number {
  const counts = rows.map(countFields);
  return counts.indexOf(Math.max(...counts));
}

function findByNames(rows: readonly Row[], countFields: CountFields): number {
  const index = bestMatchingRow(rows, countFields);
  const header = rows[index] as Row;
  // A narrower row in which every cell names a field is the header of a separate table.
  const isNarrow = (row: Row) =>
    countFilled(row) < countFilled(header) && countFields(row) < countFilled(row);
  const stray = rows.slice(0, index).find((row) => !isPhrase(row, header) && !isNarrow(row));
  if (stray) throw unclear(stray, header);
  return index;
}

function readingAt(rows: readonly Row[], index: number): Reading {
  return { above: rows.slice(0, index), header: rows[index] as Row, below: rows.slice(index + 1) };
}

/** A header is wider than its title, and most rows under it have as many cells. */
function couldBeTable({ above, header, below }: Reading): boolean {
  const width = widthOf(header);
  if (above.some((row) => widthOf(row) >= width)) return false;
  const others = below.length > 0 ? below : above;
  return others.filter(({ cells }) => cells.length >= width).length * 2 > others.length;
}

/**
 * Throws if the first row may be a title above the real header. A title can be as wide as the
 * table, and in a one-column file it can span several lines.
 */
function refuseSecondHeader(rows: readonly Row[]): void {
  if (rows.length < 3) return;
  const isOneColumn = rows.every((row) => widthOf(row) === 1);
  const lastWord = isOneColumn ? rows.findIndex((row, at) => at > 0 && !hasOnlyWords(row)) - 1 : 1;
  const reading = readingAt(rows, Math.max(1, lastWord));
  if (mayBeTitle(reading)) throw unclear(rows[0] as Row, reading.header);
}

function findByShape(rows: readonly Row[]): number {
  const readings = rows.map((_, index) => readingAt(rows, index)).slice(1);
  const tables = readings.filter(couldBeTable);
  const index = tables.findLast(isTitle)?.above.length ?? 0;
  const doubtful = tables.findLast(
    (table) => table.above.every((row) => isPhrase(row, table.header)) && !hasSpareColumn(table),
  );
  if (index === 0 && doubtful) throw unclear(rows[0] as Row, doubtful.header);
  refuseSecondHeader(rows.slice(index));
  return index;
}

/** The index of the header in `rows`, which must not be empty. The rows above it are a title. */
export function findHeader(rows: readonly Row[], countFields: CountFields | undefined): number {
  const sample = rows.slice(0, SAMPLE_ROWS);
  if (countFields) return findByNames(sample, countFields);
  const index = findByShape(sample);
  const { line } = sample[index] as Row;
  if (!looksLikeData(sample[index] as Row, sample.slice(index + 1))) return index;
  throw new FormatError(
    `Line ${line} looks like a row of data, not a header. Name the columns with the option columns, or else set headerLine: ${line}`,
    { line },
  );
}
