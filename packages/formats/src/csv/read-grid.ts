/** From text to a header and rows that all have its width. */
import { type Cell, excerpt, isBlank } from '../cells/cell.js';
import { FormatError } from '../format-error.js';
import { findDelimiter } from './find-delimiter.js';
import { type CountFields, findHeader } from './find-header.js';
import { countLineEnds, isSpaced, quotedCells, type Row, splitRows, widthOf } from './rows.js';

export interface Grid {
  readonly delimiter: string;
  readonly header: Row;
  readonly rows: readonly Row[];
  /** For each of `rows`, one cell for each column of the header. */
  readonly cells: readonly Cell[][];
}

export interface Layout {
  readonly delimiter?: string | undefined;
  readonly headerLine?: number | undefined;
}

/** Excel's hint. It pads the line with delimiters when it saves the file again. */
const SEP_LINE = /^("?)sep=([^"\r\n])\1[,;\t ]*(?:\r\n?|\n|$)/i;

function fromLine(text: string, line: number): string {
  const lineEnd = /\r\n?|\n/g;
  for (let passed = 1; passed < line; passed++) {
    if (!lineEnd.test(text)) return '';
  }
  return text.slice(lineEnd.lastIndex);
}

function fitted(row: Row, width: number, header: Row): string[] {
  const { line, cells } = row;
  if (cells.length === width) return cells;
  if (cells.length > width && widthOf(row) <= width) return cells.slice(0, width);
  const expected = `expected ${width} cell${width === 1 ? '' : 's'}, as in the header on line ${header.line}`;
  if (cells.length < width) {
    const column = cells.length + 1;
    throw new FormatError(`Line ${line}: ${expected}, got ${cells.length}`, { line, column });
  }
  const extra = cells.findIndex((cell, column) => column >= width && !isBlank(cell));
  throw new FormatError(
    `Line ${line}, column ${extra + 1}: ${expected}, got also ${excerpt(cells[extra] as string)}. ` +
      'Quote cells that hold the delimiter, or set the option delimiter or headerLine',
    { line, column: extra + 1 },
  );
}

/** In a file typed as `a, "b, c"`, the space belongs to the delimiter, or no quote would count. */
function respaced(
  text: string,
  delimiter: string,
  firstLine: number,
  header: Row,
): Row[] | undefined {
  const [rows, error] = splitRows(
    fromLine(text, header.line - firstLine + 1),
    `${delimiter} `,
    header.line,
  );
  const width = rows[0] ? widthOf(rows[0]) : 0;
  return !error && rows.every(({ cells }) => cells.length >= width) ? rows : undefined;
}

/** Under a header that is not, `""` was written on purpose, and is no blank. */
function isAllQuoted(header: Row, delimiter: string): boolean {
  return quotedCells(header, delimiter).slice(0, widthOf(header)).every(Boolean);
}

function gridOf([header, ...body]: [Row, ...Row[]], delimiter: string, trims: boolean): Grid {
  const width = widthOf(header);
  const quotesAll = isAllQuoted(header, delimiter);
  const rows = quotesAll ? body.filter((row) => widthOf(row) > 0) : body;
  const cells = rows.map((row) => {
    let quoted: boolean[] | undefined;
    return fitted(row, width, header).map((cell, column) => {
      const text = trims ? cell.trim() : cell;
      if (text !== '' && text === cell) return cell;
      if (row.source.includes('"')) quoted ??= quotedCells(row, delimiter);
      return quoted?.[column] && (cell !== '' || !quotesAll) ? cell : text || undefined;
    });
  });
  return { delimiter, header, rows, cells };
}

/** `undefined` for text that has no rows at all. */
export function readGrid(
  input: string,
  layout: Layout,
  countFields: CountFields | undefined,
): Grid | undefined {
  const { headerLine } = layout;
  const hint = SEP_LINE.exec(input);
  const firstLine = headerLine ?? (hint ? 2 : 1);
  // Papa Parse would drop a second byte-order mark, and then count positions without it.
  const text = fromLine(input, firstLine).replace(/^\ufeff+/, '');
  const delimiter =
    layout.delimiter ?? hint?.[2] ?? findDelimiter(text, countFields, headerLine !== undefined);
  const [rows, error] = splitRows(text, delimiter, firstLine);
  if (error) throw error;
  const filled = rows.filter((row) => widthOf(row) > 0);
  if (headerLine !== undefined && filled[0]?.line !== headerLine) {
    const problem = 'expected a header, as the option headerLine says, got nothing';
    throw new FormatError(`Line ${headerLine}: ${problem}`, { line: headerLine });
  }
  const [first] = filled;
  if (!first) return undefined;
  // A row of `""` is data, and so no gap under a title.
  const next = rows[rows.indexOf(first) + 1];
  const startsTable = next !== undefined && widthOf(next) === 0 && !isAllQuoted(first, delimiter);
  const header =
    headerLine || startsTable ? first : (filled[findHeader(filled, countFields)] as Row);
  const trims = isSpaced(header);
  const spaced =
    trims && text.includes(`${delimiter} "`) && respaced(text, delimiter, firstLine, header);
  const table = (spaced || rows.slice(rows.indexOf(header))) as [Row, ...Row[]];
  return gridOf(table, spaced ? `${delimiter} ` : delimiter, trims);
}

/** The line of a cell, which is below the row's if an earlier cell spans lines. */
export function lineOf({ line, cells }: Row, column: number): number {
  return line + countLineEnds(cells.slice(0, column).join());
}
