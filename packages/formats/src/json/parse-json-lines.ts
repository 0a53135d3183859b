import { fromJS, LimitError, type List } from '#core';
import { checkOptions } from '../check-options.js';
import { decode, type EncodingOption, type Input } from '../decode.js';
import { FormatError } from '../format-error.js';
import { checkOnInvalidRow, type InvalidRowOption } from '../invalid-rows.js';
import { readJSON } from './parse-json.js';

/** Some lines of an indented document are values too, and must not pass for its rows. */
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

/** The `FormatError` for what reading a line threw. */
function rowError(error: unknown, line: number): FormatError {
  if (error instanceof FormatError) return error;
  if (!(error instanceof LimitError)) throw error;
  return new FormatError(`${error.message}, at line ${line}`, { line });
}

/**
 * Reads one JSON value a line, as `parseJSON` does, into a List. Blank lines are skipped. A line that
 * cannot be read is a `FormatError`, unless `onInvalidRow` takes it. O(n).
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
