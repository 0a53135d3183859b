import {
  containerOf,
  isKeyed,
  isObject,
  itemsFrom,
  type NodeLimit,
  nodeLimit,
  tooMany,
  wrongType,
} from '#core';
import { isAmbiguousNumber } from '../cells/numbers.js';
import { checkOptions } from '../check-options.js';
import { FormatError } from '../format-error.js';
import { checkWritable } from '../output-limits.js';
import { checkDelimiter } from './delimiters.js';
import { type CellValue, fieldsOfRow, flattenRows } from './flatten-rows.js';
import { escapeFormula } from './formulas.js';
import { checkColumns } from './layout.js';

/** The options of `toCSV`. */
export interface ToCSVOptions extends NodeLimit {
  /**
   * The columns to write, in order. A nested field's name selects all its columns. With this
   * option, an empty list of rows still gets a header.
   */
  readonly columns?: readonly string[] | undefined;
  /** The separator between cells. The default is a comma. */
  readonly delimiter?: string | undefined;
  /**
   * Whether text that a spreadsheet would run as a formula gets a leading `'`. The default is
   * `true`.
   */
  readonly escapeFormulas?: boolean | undefined;
}

/**
 * The last alternative would become a formula in a spreadsheet that splits at another delimiter.
 */
const NEEDS_QUOTES = /["\r\n]|^\s|\s$|[,;\t] *[-=+@]/;
/** In the header, or in a lone column, these would mislead a reader that detects the delimiter. */
const LIKE_LAYOUT = /[,;\t|]|^sep=/i;

function numberText(value: number, delimiter: string): string {
  // Writing every digit would suggest a precision that the number does not have.
  if (Math.abs(value) > Number.MAX_SAFE_INTEGER) return value.toExponential();
  const text = String(value);
  // In a file with semicolons, `1.234` could be read as 1234. `1.2340` cannot.
  return delimiter === ';' && isAmbiguousNumber(text) ? `${text}0` : text;
}

/**
 * Writes rows as CSV, with a header and CRLF line ends. Nested fields become columns such as
 * `address.city` and `tags[0]`. Text that a spreadsheet would run as a formula is escaped. O(rows ×
 * columns).
 */
export function toCSV(rows: Iterable<object>, options: ToCSVOptions = {}): string {
  checkOptions(options, ['columns', 'delimiter', 'escapeFormulas', 'maxNodes']);
  const { delimiter = ',', escapeFormulas = true } = options;
  checkDelimiter(delimiter);
  checkColumns(options.columns);
  if (typeof escapeFormulas !== 'boolean')
    throw wrongType('a boolean as escapeFormulas', escapeFormulas);
  if (!isObject(rows) || isKeyed(containerOf(rows))) throw wrongType('a list of rows', rows);
  const items = itemsFrom(rows).map(fieldsOfRow);
  checkWritable(items, options);
  const columns = flattenRows(items, options.columns);
  if (items.length === 0 && !options.columns) return '';
  if (columns.length === 0) throw new FormatError('Expected rows with at least one field to write');
  const limit = nodeLimit(options);
  if (items.length * columns.length > limit) throw tooMany(limit, 'cells (maxNodes)');

  function cell(value: CellValue, showsLayout: boolean): string {
    if (value === undefined) return '';
    let text = typeof value === 'number' ? numberText(value, delimiter) : String(value);
    if (escapeFormulas && typeof value === 'string') text = escapeFormula(text);
    const isPlain = text !== '' && !text.includes(delimiter) && !NEEDS_QUOTES.test(text);
    return isPlain && !(showsLayout && LIKE_LAYOUT.test(text))
      ? text
      : `"${text.replaceAll('"', '""')}"`;
  }

  const lines = [columns.map(({ name }) => cell(name, true)).join(delimiter)];
  for (let row = 0; row < items.length; row++) {
    const cells = columns.map(({ values }) => cell(values[row], columns.length === 1));
    // Readers skip a row that has nothing in it.
    if (!cells.some(Boolean)) cells[0] = '""';
    lines.push(cells.join(delimiter));
  }
  return `${lines.join('\r\n')}\r\n`;
}
