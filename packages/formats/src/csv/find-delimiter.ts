import { compare } from '#core';
import { DELIMITERS } from './delimiters.js';
import { bestMatchingRow, type CountFields, SAMPLE_ROWS } from './find-header.js';
import type { Layout } from './layout.js';
import { widthOf } from './row-shape.js';
import { type Row, splitRows } from './rows.js';

const SAMPLE_LENGTH = 1 << 18;

function countAlike(rows: readonly Row[], { cells: { length } }: Row): number {
  return rows.filter(({ cells }) => cells.length === length).length;
}

/** With a struct, the best delimiter is the one whose header matches the most fields. */
function scoreByNames(
  rows: readonly Row[],
  countFields: CountFields,
  isHeaderFirst: boolean,
): number[] {
  const header = rows[isHeaderFirst ? 0 : bestMatchingRow(rows, countFields)];
  return header ? [countFields(header), countAlike(rows, header)] : [0, 0];
}

/** Without a struct, it is the one that splits the most rows into the same number of cells. */
function scoreByShape(rows: readonly Row[], isHeaderFirst: boolean): number[] {
  const split = (isHeaderFirst ? rows.slice(0, 1) : rows).filter(({ cells }) => cells.length > 1);
  const alike = Math.max(0, ...split.map((row) => countAlike(rows, row)));
  const splitsFirst = split[0] !== undefined && split[0] === rows[0];
  // Count from the first row that splits, since any number of title lines may come before it.
  const rest = rows.length - rows.indexOf(split[0] as Row);
  const isTable = splitsFirst || (alike > 1 && alike * 2 > rest);
  return isTable ? [alike, Number(splitsFirst)] : [0, 0];
}

/** With the option `columns`, it is the one that gives the most rows that number of cells. */
function scoreByWidth(rows: readonly Row[], width: number): number[] {
  const fitting = rows.filter((row) => row.cells.length >= width && widthOf(row) <= width);
  return [
    fitting.length,
    rows.filter(({ cells }) => cells.length > 1 && cells.length <= width).length,
  ];
}

/**
 * The start of the text after any leading comments, which could otherwise fill the whole sample.
 */
function sampleOf(text: string, comment: string | undefined): string {
  const line = /[^\r\n]*[\r\n]*/y;
  while (comment !== undefined && text.startsWith(comment, line.lastIndex)) line.test(text);
  return text.slice(line.lastIndex, line.lastIndex + SAMPLE_LENGTH);
}

/** The delimiter that fits the first rows best, or a comma where none does. */
export function findDelimiter(
  text: string,
  { columns, headerLine, quote, comment }: Layout,
  countFields: CountFields | undefined,
): string {
  const sample = sampleOf(text, comment);
  const isHeaderFirst = headerLine !== undefined;
  let best = { delimiter: ',', score: [0, 0] };
  for (const delimiter of DELIMITERS.filter((other) => other !== comment)) {
    const [rows] = splitRows(sample, { delimiter, quote, comment }, 1, SAMPLE_ROWS);
    const score = columns
      ? scoreByWidth(rows, columns.length)
      : countFields
        ? scoreByNames(rows, countFields, isHeaderFirst)
        : scoreByShape(rows, isHeaderFirst);
    if (compare(score, best.score) > 0) best = { delimiter, score };
  }
  return best.delimiter;
}
