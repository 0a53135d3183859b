/** Papa Parse splits the text. This adds what it lacks: mixed line ends, and the line of each row. */
import Papa from 'papaparse';
import { isBlank } from '../cells/cell.js';
import { FormatError } from '../format-error.js';

export interface Row {
  /** Where it starts. */
  readonly line: number;
  readonly cells: string[];
  /** As it stands in the text. */
  readonly source: string;
}

const LINE_END = /\r\n?|\n/g;

export function countLineEnds(text: string): number {
  return text.match(LINE_END)?.length ?? 0;
}

/** The rows up to the first malformed one, and the error for that. */
export function splitRows(
  text: string,
  delimiter: string,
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
  Papa.parse<string[]>(unified, {
    delimiter,
    newline: '\n',
    step({ data: cells, errors: [fault], meta }, parser) {
      const line = firstLine + passed;
      if (fault) {
        error = quoteError(fault.code, line + countLineEnds(unified.slice(start, fault.index)));
      } else {
        cells.forEach((cell, column) => {
          if (!cell.includes('\n')) return;
          cells[column] = cell.replace(/\n/g, () => {
            passed++;
            return lineEnds?.[passed - 1] ?? '\n';
          });
        });
        const source = unified.slice(start, meta.cursor);
        if (source.includes('"') || !cells.every(isBlank)) rows.push({ line, cells, source });
        passed++;
        start = meta.cursor;
      }
      if (error || rows.length >= limit) parser.abort();
    },
  });
  return [rows, error];
}

function quoteError(code: string, line: number): FormatError {
  const problem =
    code === 'MissingQuotes'
      ? 'a quoted cell is never closed'
      : 'a quoted cell has text after its closing quote. Write a quote within quotes as ""';
  return new FormatError(`Line ${line}: ${problem}`, { line });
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

/** The number of cells up to the last one that holds something. */
export function widthOf({ cells }: Row): number {
  return cells.findLastIndex((cell) => !isBlank(cell)) + 1;
}

/** Whether a space follows each delimiter, as in a sentence or a typed file. */
export function isSpaced(row: Row): boolean {
  const later = row.cells.slice(1, widthOf(row));
  return later.length > 0 && later.every((cell) => cell[0] === ' ');
}
