import { fromJS, LimitError, type List } from '#core';
import { checkOptions } from '../check-options.js';
import { decode, type EncodingOption, type Input } from '../decode.js';
import { FormatError } from '../format-error.js';
import { checkOnInvalidRow, type InvalidRowOption } from '../invalid-rows.js';
import { readJSON } from './parse-json.js';

/**
 * Throws if the text is one JSON document over several lines. Some of those lines are valid JSON
 * alone, and must not be read as rows.
 */
function refuseDocument(text: string, line: number): void {
  if (!/[\r\n]/.test(text.trim())) return;
  try {
    JSON.parse(text);
  } catch {
    return;
  }
  const problem = 'expected one value a line, got one value over several lines. Use parseJSON';
  throw new FormatError(`Line ${line}: ${problem}`, { line });
}

/** Converts an error from reading one line into a `FormatError`. Unexpected errors are rethrown. */
function rowError(error: unknown, line: number): FormatError {
  if (error instanceof FormatError) return error;
  if (!(error instanceof LimitError)) throw error;
  return new FormatError(`${error.message}, at line ${line}`, { line });
}

/**
 * Reads JSON Lines into a List. Each line is read as by `parseJSON`, and blank lines are skipped. A
 * bad line throws a `FormatError`. Use `onInvalidRow` to skip such lines instead. O(n).
 */
export function parseJSONLines(
  input: Input,
  options: EncodingOption & InvalidRowOption = {},
): List<unknown> {
  checkOptions(options, ['encoding', 'onInvalidRow']);
  checkOnInvalidRow(options);
  const { encoding, onInvalidRow } = options;
  const text = decode(input, encoding);
  const values: unknown[] = [];
  let hasBadRows = false;
  text.split(/\r\n?|\n/).forEach((source, index) => {
    if (!source.trim()) return;
    const line = index + 1;
    try {
      // The List is one more level, so a line that would make it too deep is a bad row.
      values.push(readJSON(source, line, onInvalidRow ? 1 : 0));
    } catch (error) {
      if (!onInvalidRow) throw error;
      if (!hasBadRows) refuseDocument(text, line);
      hasBadRows = true;
      onInvalidRow(rowError(error, line));
    }
  });
  return fromJS(values);
}
