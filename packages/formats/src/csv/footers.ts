import { FormatError } from '../format-error.js';
import { isNumeric } from './header-signs.js';
import type { Layout } from './layout.js';
import { hasGap, isPhrase, widthOf } from './row-shape.js';
import type { Row } from './rows.js';

/** The most rows that a footer can have. */
const MAX_FOOTER_ROWS = 30;

/** Whether the rows from `index` to the end look like a footer, and not like data. */
export function startsFooter(header: Row, rows: readonly Row[], index: number): boolean {
  if (rows.length - index > MAX_FOOTER_ROWS) return false;
  const isTooShort = ({ cells }: Row): boolean => cells.length < widthOf(header);
  const isSetApart = hasGap(rows[index - 1] ?? header, rows[index]);
  const isOdd = (row: Row): boolean =>
    isTooShort(row) || (isSetApart && widthOf(row) > widthOf(header));
  const isProse = (row: Row): boolean => widthOf(header) > 1 && isPhrase(row, header);
  const rest = rows.slice(index);
  // One row with numbers may be a total, but several are data.
  const holdsNumbers = (row: Row): boolean => !isProse(row) && row.cells.some(isNumeric);
  if (!isSetApart && rest.filter(holdsNumbers).length > 1) return false;
  if (index === 0 && !isSetApart && rest.length > 1) return false;
  return rest.every((row) => isProse(row) || (index > 0 && isOdd(row)));
}

const FOOTNOTE = /^\s*(?:sources?|notes?|quelle|fonte|fuente)\s?:/i;

/**
 * Throws if the last rows may be a footer. A spreadsheet pads a footer to the table's width, so
 * only words such as "Source:" tell it from data.
 */
export function refusePaddedFooter(rows: readonly Row[], lastLine: () => number): void {
  const end = rows.findLastIndex((row) => widthOf(row) !== 1 || row.cells.length === 1);
  const [above, last, first] = [rows[end - 1], rows[end], rows[end + 1]];
  if (!last || !first || !hasGap(last, first) || (above && hasGap(above, last))) return;
  if (!rows.slice(end + 1).some(({ cells }) => FOOTNOTE.test(cells[0] as string))) return;
  const advice = footerAdvice(first, lastLine(), {});
  throw new FormatError(
    `Line ${first.line} may be a footer or a row.${advice} Otherwise set it to 0`,
    { line: first.line },
  );
}

export function footerAdvice(row: Row, lastLine: number, { footerLines = 0 }: Layout): string {
  const count = lastLine - row.line + 1;
  return ` If a footer starts here, set the option footerLines${footerLines ? ' higher' : `: ${count}`}.`;
}
