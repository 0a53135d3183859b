/** Holding each row against the header's width. An error names the option that would settle it. */
import { MAX_NODES, tooMany } from '#core';
import { excerpt, isBlank } from '../cells/cell.js';
import { decimalShownBy, readsTwoWays } from '../cells/numbers.js';
import { FormatError } from '../format-error.js';
import type { BadRows } from './bad-rows.js';
import { isFigure } from './header-signs.js';
import type { Layout } from './layout.js';
import { hasGap, isPhrase, quotedCells, type Row, widthOf } from './rows.js';

/** A footer is no longer than this. */
const MAX_FOOTER_ROWS = 30;

/** The rows that fit, and their cells, all of one width. A column with no name counts if the header has room for it. */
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
    // A wide header over many short rows would otherwise cost their product.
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
    // Further down, a later header would drop the rows that did fit.
    const mayBeHeader = index === 0 || hasGap(rows[index - 1] as Row, row);
    const advice = lacksName
      ? `Every row has one cell more than the header, as when R writes row names. Give all ${room + 1} names in the option columns, with headerLine: ${header.line}, or else quote cells that hold the delimiter`
      : `Quote cells that hold the delimiter, or set the option delimiter${mayBeHeader ? ' or headerLine' : ''}`;
    return tooManyCells(row, named, expected, `${footer} ${advice}`);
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
  // Where the rows agree with each other, it is the header that is wrong.
  if (fitting.length === 0 && rows.length > 1 && areAlike) throw misfit(rows[0] as Row, 0);
  return [fitting, fitted];
}

/** Whether skipping all from the row at `index` would lose nothing that looks like the table's data. */
function startsFooter(header: Row, rows: readonly Row[], index: number): boolean {
  if (rows.length - index > MAX_FOOTER_ROWS) return false;
  const isTooShort = ({ cells }: Row): boolean => cells.length < widthOf(header);
  const isSetApart = hasGap(rows[index - 1] ?? header, rows[index]);
  const isOdd = (row: Row): boolean =>
    isTooShort(row) || (isSetApart && widthOf(row) > widthOf(header));
  const isProse = (row: Row): boolean => widthOf(header) > 1 && isPhrase(row, header);
  const rest = rows.slice(index);
  // One such row may be a total, but several are data.
  const holdsFigures = (row: Row): boolean => !isProse(row) && row.cells.some(isFigure);
  if (!isSetApart && rest.filter(holdsFigures).length > 1) return false;
  if (index === 0 && !isSetApart && rest.length > 1) return false;
  return rest.every((row) => isProse(row) || (index > 0 && isOdd(row)));
}

const FOOTNOTE = /^\s*(?:sources?|notes?|quelle|fonte|fuente)\s?:/i;

/** A spreadsheet pads a footer to the table's width, so only its words tell it from a row. */
function refusePaddedFooter(rows: readonly Row[], lastLine: () => number): void {
  const end = rows.findLastIndex((row) => widthOf(row) !== 1 || row.cells.length === 1);
  const [above, last, first] = [rows[end - 1], rows[end], rows[end + 1]];
  if (!last || !first || !hasGap(last, first) || (above && hasGap(above, last))) return;
  if (!rows.slice(end + 1).some(({ cells }) => FOOTNOTE.test(cells[0] as string))) return;
  const advice = footerAdvice(first, lastLine(), {});
  throw new FormatError(
    `Line ${first.line} may be a footer or a row.${advice} Otherwise set it to 0`,
    { line: first.line },
  );
}

function footerAdvice(row: Row, lastLine: number, { footerLines = 0 }: Layout): string {
  const count = lastLine - row.line + 1;
  return ` If a footer starts here, set the option footerLines${footerLines ? ' higher' : `: ${count}`}.`;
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

/** Without quotes, `1,200.00` is two cells. If the header has room for the second, a struct would get a 1. */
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
    if (isBlank(start) || !/^\d/.test(rest) || !(readsTwoWays(joined) || decimalShownBy(joined)))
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
 * Many tab-separated files do not quote, and then two stray quotes make one row of several lines.
 * A line end of another kind than the file's was put in a cell on purpose.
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
