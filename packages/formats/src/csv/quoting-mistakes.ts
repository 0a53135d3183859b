import { excerpt, isBlank } from '../cells/cell.js';
import { decimalShownBy, isAmbiguousNumber } from '../cells/numbers.js';
import { FormatError } from '../format-error.js';
import type { BadRows } from './bad-rows.js';
import { widthOf } from './row-shape.js';
import { quotedCells, type Row } from './rows.js';

/**
 * Finds rows in which an unquoted `1,200.00` was split into two cells. If the header ends in a
 * blank cell, such a row still fits, and the struct would silently get 1.
 */
export function findSplitNumbers(
  header: Row,
  rows: readonly Row[],
  delimiter: string,
  badRows: BadRows,
): ReadonlySet<Row> {
  const named = widthOf(header);
  const split = new Set<Row>();
  if (delimiter !== ',' || named === header.cells.length) return split;
  for (const row of rows) {
    const [start = '', rest = ''] = row.cells.slice(named - 1, named + 1);
    const joined = `${start},${rest}`.replace(/[\p{Sc}%]/gu, '').trim();
    if (
      isBlank(start) ||
      !/^\d/.test(rest) ||
      !(isAmbiguousNumber(joined) || decimalShownBy(joined))
    )
      continue;
    if (
      quotedCells(row, delimiter)
        .slice(named - 1, named + 1)
        .includes(true)
    )
      continue;
    const message =
      `Line ${row.line}, column ${named + 1}: ${excerpt(rest)} has no name above it, so it may be the rest of the number ${excerpt(`${start},${rest}`)}. ` +
      `Quote that number, or name every column in the option columns, with headerLine: ${header.line}`;
    badRows.add(row, () => new FormatError(message, { line: row.line, column: named + 1 }));
    split.add(row);
  }
  return split;
}

/**
 * Throws if two stray quotes may have merged several lines into one row, as happens in the many
 * tab-separated files that do not use quoting. If a cell's line end differs from the file's, it is
 * taken to be intentional.
 */
export function refuseMergedLines(rows: readonly Row[], text: string): void {
  const lineEnd = /\r\n?|\n/.exec(text)?.[0];
  const merged = rows.find(({ cells, source }) => {
    if (cells.length < 2 || !source.includes('"')) return false;
    const ends = cells.join().match(/\r\n?|\n/g);
    const isRow = (line: string): boolean =>
      line[0] !== '\t' && line.split('\t').length === cells.length;
    return (
      ends?.every((end) => end === lineEnd) && source.replace(/\n$/, '').split('\n').every(isRow)
    );
  });
  if (!merged) return;
  throw new FormatError(
    `Line ${merged.line}: a quoted cell spans lines that could each be a row. Set the option quote: false to read them as rows, or quote: true to read one cell`,
    { line: merged.line },
  );
}
