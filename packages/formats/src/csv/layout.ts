import { wrongType } from '#core';
import { checkDelimiter } from './delimiters.js';

/** Options for where the table is in the text, and how it is split into cells. */
export interface Layout {
  /**
   * The separator between cells. By default it comes from a `sep=` line, or is detected: a comma,
   * semicolon, tab or `|`.
   */
  readonly delimiter?: string | undefined;
  /**
   * The header's line number, counted from 1. Earlier lines are skipped. By default it is detected.
   */
  readonly headerLine?: number | undefined;
  /** The column names, for a file with no header. With `headerLine`, they replace that header. */
  readonly columns?: readonly string[] | undefined;
  /** How many lines at the end to skip. Blank lines after them do not count. */
  readonly footerLines?: number | undefined;
  /** With `'pad'`, a short row is filled with blank cells. By default it is a `FormatError`. */
  readonly shortRows?: 'reject' | 'pad' | undefined;
  /** With `false`, quotes are ordinary characters, as in many tab-separated files. */
  readonly quote?: boolean | undefined;
  /**
   * Lines that start with this text, such as `'#'`, are skipped. A line inside a quoted cell is
   * kept.
   */
  readonly comment?: string | undefined;
}

export const LAYOUT_OPTIONS: readonly string[] = [
  'delimiter',
  'headerLine',
  'columns',
  'footerLines',
  'shortRows',
  'quote',
  'comment',
];

export function checkColumns(columns: unknown): void {
  const isNames =
    Array.isArray(columns) &&
    columns.length > 0 &&
    Array.from(columns).every((name) => typeof name === 'string');
  if (columns !== undefined && !isNames) throw wrongType('an array of names as columns', columns);
}

function checkComment(comment: unknown): void {
  if (comment === undefined) return;
  if (typeof comment !== 'string') throw wrongType("text such as '#' as comment", comment);
  if (!/^[^"\r\n\ufeff]+$/.test(comment)) {
    throw new RangeError(
      "Expected comment to be text such as '#', with no quote or line end in it",
    );
  }
}

export function checkLayout(layout: Layout): void {
  const {
    delimiter = ',',
    headerLine = 1,
    footerLines = 0,
    shortRows = 'reject',
    quote = true,
  } = layout;
  checkDelimiter(delimiter);
  checkColumns(layout.columns);
  checkComment(layout.comment);
  if (!Number.isInteger(headerLine) || headerLine < 1)
    throw new RangeError('Expected headerLine to be an integer from 1 up');
  if (!Number.isInteger(footerLines) || footerLines < 0)
    throw new RangeError('Expected footerLines to be an integer from 0 up');
  if (shortRows !== 'reject' && shortRows !== 'pad')
    throw new RangeError("Expected shortRows: 'reject' or 'pad'");
  if (typeof quote !== 'boolean') throw wrongType('a boolean as quote', quote);
}
