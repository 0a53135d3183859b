/** Checks each row against the header's width. Each error names the option that would fix it. */
import { MAX_NODES, tooMany } from '#core';
import { excerpt, isBlank } from '../cells/cell.js';
import { FormatError } from '../format-error.js';
import type { BadRows } from './bad-rows.js';
import { footerAdvice, refusePaddedFooter, startsFooter } from './footers.js';
import { hasOnlyWords } from './header-signs.js';
import type { Layout } from './layout.js';
import { hasGap, widthOf } from './row-shape.js';
import type { Row } from './rows.js';

/**
 * Returns the rows that fit, and their cells, padded or cut to one width. An unnamed column is
 * included if it has values and the header has a blank cell for it.
 */
export function fitRows(
  header: Row,
  rows: readonly Row[],
  layout: Layout,
  lastLine: () => number,
  badRows: BadRows,
): [rows: Row[], cells: string[][]] {
  const named = layout.columns?.length ?? widthOf(header);
  const room = header.cells.length;
  const hasRoom = (row: Row): boolean => row.cells.length <= room || widthOf(row) <= named;
  const width =
    room > named
      ? rows.reduce((most, row) => (hasRoom(row) ? Math.max(most, widthOf(row)) : most), named)
      : named;
  if (named > 1 && layout.footerLines === undefined) refusePaddedFooter(rows, lastLine);
  let padding = 0;
  let areAlike: boolean | undefined;

  function fit(row: Row): string[] | undefined {
    const { cells } = row;
    if (cells.length === width) return cells;
    if (cells.length > width) return hasRoom(row) ? cells.slice(0, width) : undefined;
    if (cells.length < named && layout.shortRows !== 'pad') return undefined;
    // Limit the padding: a wide header over many short rows would cost width × rows.
    padding += width - cells.length;
    if (padding > MAX_NODES) throw tooMany(MAX_NODES, 'padded cells');
    return cells.concat(Array(width - cells.length).fill(''));
  }

  function misfit(row: Row, index: number): FormatError {
    const source = layout.columns ? 'the option columns' : `the header on line ${header.line}`;
    const expected = `expected ${named} cell${named === 1 ? '' : 's'}, as in ${source}`;
    const footer = startsFooter(header, rows, index) ? footerAdvice(row, lastLine(), layout) : '';
    if (row.cells.length < named) return tooFewCells(row, expected, footer);
    const lacksName = !layout.columns && areAlike && row.cells.length === room + 1;
    // Suggest `headerLine` only at the top or after a gap. Elsewhere it would drop good rows.
    const mayBeHeader = index === 0 || hasGap(rows[index - 1] as Row, row);
    const advice = lacksName
      ? `Every row has one cell more than the header, as when R writes row names. Give all ${room + 1} names in the option columns, with headerLine: ${header.line}, or else quote cells that hold the delimiter`
      : `Quote cells that hold the delimiter, or set the option delimiter${mayBeHeader ? ' or headerLine' : ''}`;
    const title =
      lacksName && index === 0 && hasOnlyWords(row)
        ? ` If line ${header.line} is a title, set the option headerLine: ${row.line}.`
        : '';
    return tooManyCells(row, named, expected, `${footer}${title} ${advice}`);
  }

  const fitted: string[][] = [];
  const fitting = rows.filter((row, index) => {
    const cells = fit(row);
    if (cells) fitted.push(cells);
    else {
      areAlike ??= rows.every((other) => other.cells.length === row.cells.length);
      badRows.add(row, () => misfit(row, index));
    }
    return cells !== undefined;
  });
  // If all rows have the same width and none fits, the header is what is wrong.
  if (fitting.length === 0 && rows.length > 1 && areAlike) throw misfit(rows[0] as Row, 0);
  return [fitting, fitted];
}

function tooFewCells({ line, cells }: Row, expected: string, footer: string): FormatError {
  const advice = `${footer} To read the missing cells as blank, set the option shortRows: 'pad'`;
  return new FormatError(`Line ${line}: ${expected}, got ${cells.length}.${advice}`, {
    line,
    column: cells.length + 1,
  });
}

function tooManyCells(
  { line, cells }: Row,
  width: number,
  expected: string,
  advice: string,
): FormatError {
  const extra = cells.findIndex((cell, column) => column >= width && !isBlank(cell));
  return new FormatError(
    `Line ${line}, column ${extra + 1}: ${expected}, got also ${excerpt(cells[extra] as string)}.${advice}`,
    { line, column: extra + 1 },
  );
}
