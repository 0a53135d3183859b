/** Measures of a row, for finding the delimiter, the header and the footer. */
import { isBlank } from '../cells/cell.js';
import { countLineEnds, type Row } from './rows.js';

/** The number of cells up to the last one that holds something. */
export function widthOf({ cells }: Row): number {
  return cells.findLastIndex((cell) => !isBlank(cell)) + 1;
}

/** Whether a space follows each delimiter, as in a sentence or a typed file. */
export function isSpaced(row: Row): boolean {
  const later = row.cells.slice(1, widthOf(row));
  return later.length > 0 && later.every((cell) => cell[0] === ' ');
}

/** Whether the row looks like prose: one cell, or a sentence that was split at its commas. */
export function isPhrase(row: Row, header: Row): boolean {
  return countFilled(row) === 1 || (isSpaced(row) && !isSpaced(header));
}

export function countFilled({ cells }: Row): number {
  return cells.filter((cell) => !isBlank(cell)).length;
}

/** Whether an empty line lies between the two. */
export function hasGap(upper: Row, lower: Row | undefined): boolean {
  if (!lower) return false;
  return lower.line - upper.line > countLineEnds(upper.source) + lower.comments - upper.comments;
}
