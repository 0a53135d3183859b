/**
 * Telling a title from a header, by the rules in docs/csv-and-text.md. Where a line could be either,
 * this asks rather than guesses.
 */
import { isBlank } from '../cells/cell.js';
import { FormatError } from '../format-error.js';
import {
  continuesBelow,
  hasOnlyWords,
  headsFigures,
  isFigure,
  recursBelow,
} from './header-signs.js';
import { filledIn, hasGap, isSpaced, type Row, widthOf } from './rows.js';

/** How many of a row's cells name a field of the struct. */
export type CountFields = (row: Row) => number;

/** How many rows at the top are looked at, to find the delimiter and the header. */
export const SAMPLE_ROWS = 50;

/** One cell, or a sentence that its commas have split. */
function isPhrase(row: Row, header: Row): boolean {
  return filledIn(row) === 1 || (isSpaced(row) && !isSpaced(header));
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

/** Where all rows are equally wide, a second row of names hints at a title: after a gap, or under group names. */
function checkFirstIsHeader([first, second, ...below]: readonly Row[]): void {
  if (!first || !second) return;
  const isSetApart = hasGap(first, second) && !hasGap(second, below[0]);
  const namesGroups =
    first.cells.slice(1, widthOf(first)).some(isBlank) && filledIn(second) === widthOf(first);
  if (!isSetApart && !namesGroups) return;
  if (hasOnlyWords(second) && headsFigures(second, below)) throw unclear(first, second);
}

/** Rows such as `Account,12345`: a label and its value. Three with a header of their own are a table. */
function areNotes(rows: readonly Row[]): boolean {
  const [first, ...rest] = rows;
  const isNote = (row: Row): boolean =>
    filledIn(row) <= 3 && !isFigure(row.cells.find((cell) => !isBlank(cell)) ?? '');
  if (!first || rest.length === 0) return true;
  return (
    rows.every(isNote) && !(rest.length > 1 && hasOnlyWords(first) && headsFigures(first, rest))
  );
}

/** Whether the narrower rows `above` are surely a title for `header`. */
function isTitle(above: readonly Row[], header: Row, below: readonly Row[]): boolean {
  const isSetApart = hasGap(above.at(-1) as Row, header) && !hasGap(header, below[0]);
  const isProven = headsFigures(header, below);
  const notes = above.filter((row) => !isPhrase(row, header));
  if (notes[0]) {
    const isLikely = hasOnlyWords(header) && !hasOnlyWords(notes[0]);
    return isSetApart && areNotes(notes) && (isProven || isLikely);
  }
  if (isSetApart) return true;
  if (above.some(({ source }) => isFigure(source))) return false;
  if (isProven) return true;
  // What is left may also be one column, whose cells hold the delimiter without quotes.
  const isLikely = widthOf(header) > 2 || /\S \S/.test((above[0] as Row).source);
  const isNames = hasOnlyWords(header) && !isSpaced(header) && !recursBelow(header, below);
  return above.length === 1 && isNames && isLikely;
}

/** Whether the one row above has room for `wide`, and most rows fill no more of it than it names. */
function hasUnnamedColumns(
  [top, ...more]: readonly Row[],
  wide: Row,
  below: readonly Row[],
): boolean {
  if (!top || more.length || top.cells.length < widthOf(wide) || hasGap(top, wide)) return false;
  const narrow = below.filter((row) => widthOf(row) <= widthOf(top));
  return narrow.length * 2 >= below.length && !headsFigures(wide, below);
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
  if (hasUnnamedColumns(above, header, below)) return 0;
  if (isTitle(above, header, below)) return index;
  if (above.every((row) => isPhrase(row, header))) throw unclear(rows[0] as Row, header);
  return findByShape(above);
}

/** The index of the header among `rows`, of which there is at least one. All above it is a title. */
export function findHeader(rows: readonly Row[], countFields: CountFields | undefined): number {
  const sample = rows.slice(0, SAMPLE_ROWS);
  if (countFields) return findByNames(sample, countFields);
  const index = findByShape(sample);
  const { line } = sample[index] as Row;
  if (!continuesBelow(sample[index] as Row, sample.slice(index + 1))) return index;
  throw new FormatError(
    `Line ${line} looks like a row of data, not a header. Name the columns with the option columns, or else set headerLine: ${line}`,
    { line },
  );
}
