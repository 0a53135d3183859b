/**
 * Papa Parse splits the text. This adds what it lacks: mixed line ends, and the line of each row.
 */
import Papa from 'papaparse';
import { isBlank } from '../cells/cell.js';
import { FormatError } from '../format-error.js';

export interface Row {
  /** The line on which the row starts. */
  readonly line: number;
  readonly cells: string[];
  /** The row's original text. With `quote: false`, each `"` is replaced by `'`. */
  readonly source: string;
  /** How many comment lines the text has before it. */
  readonly comments: number;
}

const LINE_END = /\r\n?|\n/g;

export function countLineEnds(text: string): number {
  return text.match(LINE_END)?.length ?? 0;
}

/** How the text is split into rows and cells. */
export interface Dialect {
  readonly delimiter: string;
  /** With `false`, quotes are ordinary characters. */
  readonly quote?: boolean | undefined;
  /** The prefix of comment lines. */
  readonly comment?: string | undefined;
}

/**
 * The text goes to Papa Parse in pieces of about this length. Some versions scan all the remaining
 * input for each row, which takes quadratic time.
 */
const PIECE_LENGTH = 8192;

/** Returns the rows before the first malformed one, and the error for that row. */
export function splitRows(
  text: string,
  { delimiter, quote, comment }: Dialect,
  firstLine: number,
  limit = Infinity,
): [rows: Row[], error: FormatError | undefined] {
  // Papa Parse takes one kind of line end. Those within quotes are data, and are put back below.
  const lineEnds = text.includes('\r') ? text.match(LINE_END) : null;
  const unified = lineEnds ? text.replace(LINE_END, '\n') : text;
  const rows: Row[] = [];
  let error: FormatError | undefined;
  let passed = 0;
  let start = 0;
  let comments = 0;

  /** Counts comment lines. Papa Parse skips them without reporting it. */
  function passComments(): void {
    while (comment !== undefined && unified.startsWith(comment, start)) {
      start = unified.indexOf('\n', start) + 1 || unified.length;
      passed++;
      comments++;
    }
  }

  function take(cells: string[], end: number): void {
    const line = firstLine + passed;
    cells.forEach((cell, column) => {
      if (!cell.includes('\n')) return;
      cells[column] = cell.replace(/\n/g, () => {
        passed++;
        return lineEnds?.[passed - 1] ?? '\n';
      });
    });
    const source =
      quote === false ? unified.slice(start, end).replaceAll('"', "'") : unified.slice(start, end);
    if (source.includes('"') || !cells.every(isBlank)) rows.push({ line, cells, source, comments });
    passed++;
    start = end;
    passComments();
  }

  passComments();
  for (let length = PIECE_LENGTH; start < unified.length && !error && rows.length < limit; ) {
    const from = start;
    const to = unified.indexOf('\n', from + length) + 1 || unified.length;
    // The line end in front keeps a byte-order mark within the text from being dropped.
    Papa.parse<string[]>(`\n${unified.slice(from, to)}`, {
      delimiter,
      newline: '\n',
      comments: comment ?? false,
      ...(quote === false && { fastMode: true }),
      step({ data: cells, errors: [fault], meta: { cursor } }, parser) {
        if (cursor <= 1 || start >= to) return;
        if (!fault) take(cells, from + cursor - 1);
        else if (fault.code !== 'MissingQuotes' || to === unified.length) {
          const before = unified.slice(start, from + (fault.index ?? 1) - 1);
          error = quoteError(fault.code, firstLine + passed + countLineEnds(before));
        }
        if (fault || rows.length >= limit || length > PIECE_LENGTH) parser.abort();
      },
    });
    // A quoted cell has run past the piece.
    length = start === from ? (to - from) * 2 : PIECE_LENGTH;
  }
  return [rows, error];
}

function quoteError(code: string, line: number): FormatError {
  const problem =
    code === 'MissingQuotes'
      ? 'a quoted cell is never closed'
      : 'a quoted cell has text after its closing quote. Write a quote within quotes as ""';
  const advice = 'If quotes are ordinary characters in this file, set the option quote: false';
  return new FormatError(`Line ${line}: ${problem}. ${advice}`, { line });
}

/** For each cell of a row, whether it stood in quotes. */
export function quotedCells({ cells, source }: Row, delimiter: string): boolean[] {
  let position = 0;
  return cells.map((cell) => {
    const isQuoted = source[position] === '"';
    if (isQuoted) position += cell.replaceAll('"', '""').replace(LINE_END, '\n').length + 2;
    position = source.indexOf(delimiter, position) + delimiter.length;
    return isQuoted;
  });
}
