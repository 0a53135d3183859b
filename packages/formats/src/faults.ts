import { at } from '#core';
import { FormatError } from './format-error.js';

/** The line and column of `offset`. Columns count from 1, and lines from `line`. */
export function positionIn(
  text: string,
  offset: number,
  line = 1,
): { line: number; column: number } {
  let lineStart = 0;
  for (const end of text.slice(0, offset).matchAll(/\r\n?|\n/g)) {
    line++;
    lineStart = end.index + end[0].length;
  }
  return { line, column: offset - lineStart + 1 };
}

/**
 * A `FormatError` for the fault at `offset`. `firstLine` is the number of the text's first line.
 */
export function faultAt(text: string, offset: number, message: string, firstLine = 1): FormatError {
  const where = positionIn(text, offset, firstLine);
  return new FormatError(`${message}, at line ${where.line}, column ${where.column}`, where);
}

/** A `FormatError` for the part of a value at `path`. */
export function faultIn(path: readonly unknown[], message: string): FormatError {
  return new FormatError(`${message}, ${at(path)}`, { path });
}
