import { at } from '#core';
import { FormatError } from './format-error.js';

/** A `FormatError` for the fault at `offset`. Columns count from 1, and lines from `line`. */
export function faultAt(text: string, offset: number, message: string, line = 1): FormatError {
  let lineStart = 0;
  for (const end of text.slice(0, offset).matchAll(/\r\n?|\n/g)) {
    line++;
    lineStart = end.index + end[0].length;
  }
  const column = offset - lineStart + 1;
  return new FormatError(`${message}, at line ${line}, column ${column}`, { line, column });
}

/** A `FormatError` for the part of a value at `path`. */
export function faultIn(path: readonly unknown[], message: string): FormatError {
  return new FormatError(`${message}, ${at(path)}`, { path });
}
