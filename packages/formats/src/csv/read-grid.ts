/** Turns text into a header and rows of the same width. */
import type { Cell } from '../cells/cell.js';
import { FormatError } from '../format-error.js';
import type { BadRows } from './bad-rows.js';
import { findDelimiter } from './find-delimiter.js';
import { type CountFields, findHeader } from './find-header.js';
import { fitRows } from './fit-rows.js';
import type { Layout } from './layout.js';
import { refuseMergedLines } from './quoting-mistakes.js';
import { isSpaced, widthOf } from './row-shape.js';
import { countLineEnds, type Dialect, quotedCells, type Row, splitRows } from './rows.js';

export interface Grid {
  readonly delimiter: string;
  readonly header: Row;
  readonly rows: readonly Row[];
  /** For each of `rows`, one cell for each column of the header. */
  readonly cells: readonly Cell[][];
}

/** Excel's `sep=;` line, which names the delimiter. Excel pads it with delimiters on saving. */
const SEP_LINE = /^("?)sep=([^"\r\n])\1[,;\t ]*(?:\r\n?|\n|$)/i;

function fromLine(text: string, line: number): string {
  const lineEnd = /\r\n?|\n/g;
  for (let passed = 1; passed < line; passed++) {
    if (!lineEnd.test(text)) return '';
  }
  return text.slice(lineEnd.lastIndex);
}

/** Removes the last `count` lines, and a Ctrl-Z (the DOS end-of-file mark) on a line after them. */
function withoutFooter(text: string, count: number): string {
  let end = text.trimEnd().length;
  if (/[\r\n]/.test(text.charAt(end - 2)) && text[end - 1] === '\x1a') {
    text = text.slice(0, end - 1);
    end = text.trimEnd().length;
  }
  if (count === 0) return text;
  for (; end > 0; end--) {
    const endsLine = text[end - 1] === '\n' || (text[end - 1] === '\r' && text[end] !== '\n');
    if (endsLine && --count === 0) break;
  }
  return text.slice(0, end);
}

function countUnspaced(source: string, delimiter: string): number {
  return source.split(delimiter).length - source.split(`${delimiter} `).length;
}

/**
 * Splits the text again with a space added to the delimiter, for hand-typed files like `a, "b, c"`.
 * A quote counts only at the start of a cell. Returns `undefined` if the rows then do not fit.
 */
function respaced(
  text: string,
  { delimiter, comment }: Dialect,
  firstLine: number,
  header: Row,
  badRows: BadRows,
): Row[] | undefined {
  const [rows, error] = splitRows(
    fromLine(text, header.line - firstLine + 1),
    { delimiter: `${delimiter} `, comment },
    header.line,
  );
  const width = rows[0] ? widthOf(rows[0]) : 0;
  // A row that is to be left out must not decide how the others are split.
  const isShortAnyway = ({ cells, source }: Row): boolean =>
    badRows.areLeftOut && cells.length + countUnspaced(source, delimiter) < width;
  const fits = (row: Row): boolean => row.cells.length >= width || isShortAnyway(row);
  return !error && rows.every(fits) ? rows : undefined;
}

/** Whether the file quotes every cell. If so, `""` is a blank. If not, it is an empty string. */
function isAllQuoted(header: Row, delimiter: string): boolean {
  return quotedCells(header, delimiter).slice(0, widthOf(header)).every(Boolean);
}

function gridOf(
  [header, ...body]: [Row, ...Row[]],
  delimiter: string,
  trims: boolean,
  layout: Layout,
  lastLine: () => number,
  badRows: BadRows,
): Grid {
  const quotesAll = isAllQuoted(header, delimiter);
  const filled = quotesAll ? body.filter((row) => widthOf(row) > 0) : body;
  const [rows, fittedCells] = fitRows(header, filled, layout, lastLine, badRows);
  const cells = fittedCells.map((fitted, index) => {
    const row = rows[index] as Row;
    let quoted: boolean[] | undefined;
    return fitted.map((cell, column) => {
      const text = trims ? cell.trim() : cell;
      if (text !== '' && text === cell) return cell;
      if (row.source.includes('"')) quoted ??= quotedCells(row, delimiter);
      return quoted?.[column] && (cell !== '' || !quotesAll) ? cell : text || undefined;
    });
  });
  return { delimiter, header, rows, cells };
}

function headerAmong(rows: Row[], delimiter: string, countFields: CountFields | undefined): Row {
  const filled = rows.filter((row) => widthOf(row) > 0);
  const first = filled[0] as Row;
  // A row of `""` is data, so the row above it is the header and not a title over a gap.
  const next = rows[rows.indexOf(first) + 1];
  const startsTable = next !== undefined && widthOf(next) === 0 && !isAllQuoted(first, delimiter);
  return startsTable ? first : (filled[findHeader(filled, countFields)] as Row);
}

/** `undefined` for text that has no rows at all. */
export function readGrid(
  input: string,
  layout: Layout,
  countFields: CountFields | undefined,
  badRows: BadRows,
): Grid | undefined {
  const { headerLine, columns, quote, comment, footerLines = 0 } = layout;
  const hint = SEP_LINE.exec(input);
  const firstLine = headerLine ?? (hint ? 2 : 1);
  const text = withoutFooter(fromLine(input, firstLine).replace(/^\ufeff+/, ''), footerLines);
  const delimiter = layout.delimiter ?? hint?.[2] ?? findDelimiter(text, layout, countFields);
  if (comment === delimiter) throw new RangeError('Expected comment to differ from the delimiter');
  const [rows, error] = splitRows(text, { delimiter, quote, comment }, firstLine);
  if (error) throw error;
  if (delimiter === '\t' && quote === undefined) refuseMergedLines(rows, text);
  const first = rows.find((row) => widthOf(row) > 0);
  if (headerLine !== undefined && first?.line !== headerLine) {
    const problem = 'expected a header, as the option headerLine says, got nothing';
    throw new FormatError(`Line ${headerLine}: ${problem}`, { line: headerLine });
  }
  if (!first) return undefined;
  // The line that `footerLines` counts back from. It may be a comment, or only delimiters.
  const lastLine = (): number => firstLine + countLineEnds(text.trimEnd());
  if (columns) {
    const named = { line: firstLine, cells: [...columns], source: '', comments: 0 };
    const body = rows.slice(headerLine ? 1 : 0);
    return gridOf([named, ...body], delimiter, false, layout, lastLine, badRows);
  }
  const header = headerLine ? first : headerAmong(rows, delimiter, countFields);
  const trims = isSpaced(header);
  const spaced =
    trims &&
    quote !== false &&
    text.includes(`${delimiter} "`) &&
    respaced(text, { delimiter, comment }, firstLine, header, badRows);
  const table = (spaced || rows.slice(rows.indexOf(header))) as [Row, ...Row[]];
  return gridOf(table, spaced ? `${delimiter} ` : delimiter, trims, layout, lastLine, badRows);
}

export function withoutRows(grid: Grid, leftOut: ReadonlySet<Row>): Grid {
  if (leftOut.size === 0) return grid;
  const isKept = (_: unknown, index: number): boolean => !leftOut.has(grid.rows[index] as Row);
  return { ...grid, rows: grid.rows.filter(isKept), cells: grid.cells.filter(isKept) };
}

/** The line number of a cell. It is later than the row's if an earlier cell spans lines. */
export function lineOf({ line, cells }: Row, column: number): number {
  return line + countLineEnds(cells.slice(0, column).join());
}
