/** Telling a title from a header. Where a line could be either, this asks rather than guesses. */
import { isBlank, saysMissing } from '../cells/cell.js';
import { FormatError } from '../format-error.js';
import { countLineEnds, isSpaced, type Row, widthOf } from './rows.js';

/** How many of a row's cells name a field of the struct. */
export type CountFields = (row: Row) => number;

/** How many rows at the top are looked at, to find the delimiter and the header. */
export const SAMPLE_ROWS = 50;

function filledIn({ cells }: Row): number {
  return cells.filter((cell) => !isBlank(cell)).length;
}

/** One cell, or a sentence that its commas have split. */
function isPhrase(row: Row, header: Row): boolean {
  return filledIn(row) === 1 || (isSpaced(row) && !isSpaced(header));
}

/** A number, date or time. */
function isFigure(cell: string): boolean {
  return /\d/.test(cell) && !/[^\d\s.,:/'+\-TZ]/.test(cell);
}

function hasGap(upper: Row, lower: Row | undefined): boolean {
  return lower !== undefined && lower.line > upper.line + countLineEnds(upper.source);
}

/** Whether some word in `row` stands over a column of figures, as only a header's does. */
function headsFigures(row: Row, below: readonly Row[]): boolean {
  return row.cells.some((name, column) => {
    const values = below
      .map(({ cells }) => cells[column]?.trim() ?? '')
      .filter((cell) => !saysMissing(cell));
    return (
      !isFigure(name) && !saysMissing(name.trim()) && values.length > 0 && values.every(isFigure)
    );
  });
}

function unclear(upper: Row, lower: Row): FormatError {
  return new FormatError(
    `Line ${upper.line} may be a title or a row of the table, so the header may be line ${upper.line} or ` +
      `line ${lower.line}. Set the option headerLine, and delimiter if cells are split wrongly`,
    { line: upper.line },
  );
}

/** The first of the rows that name the most fields. */
export function bestNamed(rows: readonly Row[], countFields: CountFields): number {
  const counts = rows.map(countFields);
  return counts.indexOf(Math.max(...counts));
}

function findByNames(rows: readonly Row[], countFields: CountFields): number {
  const index = bestNamed(rows, countFields);
  const header = rows[index] as Row;
  // A narrower row that names only fields heads a table of its own.
  const isNarrow = (row: Row) =>
    filledIn(row) < filledIn(header) && countFields(row) < filledIn(row);
  const stray = rows.slice(0, index).find((row) => !isPhrase(row, header) && !isNarrow(row));
  if (stray) throw unclear(stray, header);
  return index;
}

/** Where all rows are equally wide, only a gap and a second row of names hint at a title. */
function checkFirstIsHeader([first, second, ...below]: readonly Row[]): void {
  if (!first || !second || !hasGap(first, second) || hasGap(second, below[0])) return;
  if (!second.cells.some(isFigure) && headsFigures(second, below)) throw unclear(first, second);
}

/** Whether the narrower rows `above` are surely a title for `header`. */
function isTitle(above: readonly Row[], header: Row, below: readonly Row[]): boolean {
  const isSetApart = hasGap(above.at(-1) as Row, header) && !hasGap(header, below[0]);
  const hasOnlyNames = !header.cells.some(isFigure);
  const isProven = hasOnlyNames && headsFigures(header, below);
  // One row such as `Exported,today` is a note. Two may be a table.
  const split = above.filter((row) => !isPhrase(row, header)).length;
  if (split > 0) return split === 1 && isSetApart && isProven;
  if (isSetApart) return true;
  if (above.some(({ source }) => isFigure(source))) return false;
  // What is left may also be one column, whose cells hold the delimiter without quotes.
  const isLikely = widthOf(header) > 2 || /\S \S/.test((above[0] as Row).source);
  return isProven || (above.length === 1 && hasOnlyNames && !isSpaced(header) && isLikely);
}

function findByShape(rows: readonly Row[]): number {
  const widths = rows.map(widthOf);
  const widest = Math.max(...widths);
  const index = widths.indexOf(widest);
  if (index === 0) {
    checkFirstIsHeader(rows);
    return 0;
  }
  const header = rows[index] as Row;
  const [above, below] = [rows.slice(0, index), rows.slice(index + 1)];
  // A wide row among narrow ones is a fault in that row, which the reader reports.
  if (below.filter(({ cells }) => cells.length >= widest).length * 2 <= below.length) {
    const narrow = findByShape(rows.filter((row) => widthOf(row) < widest));
    return narrow < index ? narrow : 0;
  }
  if (isTitle(above, header, below)) return index;
  if (above.every((row) => isPhrase(row, header))) throw unclear(rows[0] as Row, header);
  return findByShape(above);
}

/** The index of the header among `rows`, of which there is at least one. All above it is a title. */
export function findHeader(rows: readonly Row[], countFields: CountFields | undefined): number {
  const sample = rows.slice(0, SAMPLE_ROWS);
  return countFields ? findByNames(sample, countFields) : findByShape(sample);
}
