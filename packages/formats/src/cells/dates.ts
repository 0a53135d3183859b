import { readISODate } from '#struct';
import { Refusal } from './cell.js';

export type DateOrder = 'dmy' | 'mdy' | 'ymd';

type Triple = [string, string, string];

/** Longer text cannot be a date, and would make the patterns slow. */
const MAX_LENGTH = 80;
const TIME =
  /(?:T|,?\s+(?:at\s+)?)(\d\d?):(\d\d)(:\d\d(?:[.,]\d+)?)?\s*(?:([ap])\.?m\.?)?\s*(?:Z|UTC|GMT)?([-+]\d\d(?::?\d\d)?)?$/i;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/i;
const NUMERIC = /^(\d{1,4})([-/.]) ?(\d\d?)\2 ?(\d{1,4})\.?$/;
const COMPACT = /^(\d{4})(\d\d)(\d\d)$/;
const DAY_FIRST = /^(\d{4}|\d\d?)(?:st|nd|rd|th|\.)?[-/\s]*([a-z]{3,})\.?,?[-/\s]*(\d{1,4})$/i;
const MONTH_FIRST = /^([a-z]{3,})\.?[-/\s]+(\d\d?)(?:st|nd|rd|th)?[-/,\s]+(\d{4}|\d\d)$/i;
const MONTHS =
  'january february march april may june july august september october november december';
/** As in POSIX, the years 69 to 99 are in the 1900s. */
const CENTURY_PIVOT = 69;

function withoutTime(text: string): string {
  return text.length > MAX_LENGTH ? '' : text.replace(TIME, '').replace(WEEKDAY, '');
}

/** The order that this text proves, as `13/04/2025` does. */
export function orderShownBy(text: string): DateOrder | undefined {
  const [, first = '', , second, year] = NUMERIC.exec(withoutTime(text)) ?? [];
  if (year?.length !== 4 || Number(first) > 12 === Number(second) > 12) return undefined;
  return Number(first) > 12 ? 'dmy' : 'mdy';
}

/** The month's number as text, or `'0'` if the word is not a month. */
function monthNumber(name = ''): string {
  return String(MONTHS.split(' ').findIndex((month) => month.startsWith(name.toLowerCase())) + 1);
}

function arrange([first, second, third]: Triple, order: DateOrder): Triple {
  if (order === 'ymd') return [first, second, third];
  return order === 'dmy' ? [third, second, first] : [third, first, second];
}

/** Splits a date into year, month and day. Returns `undefined` if no pattern matches. */
function readDay(
  text: string,
  stated: DateOrder | undefined,
  inferred: DateOrder | undefined,
): Triple | Refusal | undefined {
  const compact = COMPACT.exec(text);
  if (compact) return compact.slice(1) as Triple;
  const monthFirst = MONTH_FIRST.exec(text);
  if (monthFirst) return [monthFirst[3], monthNumber(monthFirst[1]), monthFirst[2]] as Triple;
  const named = DAY_FIRST.exec(text);
  if (named) {
    const parts = [named[1], monthNumber(named[2]), named[3]] as Triple;
    const yearFirst = parts[0].length === 4 || (stated === 'ymd' && parts[2].length < 4);
    return arrange(parts, yearFirst ? 'ymd' : 'dmy');
  }
  const numeric = NUMERIC.exec(text);
  if (!numeric) return undefined;
  const parts = [numeric[1], numeric[3], numeric[4]] as Triple;
  if (parts[0].length === 4) return parts;
  const [first, second] = [Number(parts[0]), Number(parts[1])];
  // No country writes the month first with dots.
  const customary = numeric[2] === '.' || first === second ? 'dmy' : undefined;
  const order = stated ?? orderShownBy(text) ?? inferred ?? customary;
  if (order || parts[2].length !== 4 || first > 12) return arrange(parts, order ?? 'dmy');
  const choice = "the day or the month may come first. Set the option dateOrder to 'dmy' or 'mdy'";
  return new Refusal(`is ambiguous: ${choice}`, true);
}

/**
 * The time in ISO 8601 form, such as `T09:30`. `''` if there is none, `undefined` if it is invalid.
 */
function isoTime(text: string): string | undefined {
  const time = TIME.exec(text);
  if (!time) return '';
  const [, given, minutes, seconds = '', half, zone = ''] = time;
  if (half && Number(given) > 12) return undefined;
  const hours = half ? (Number(given) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : given;
  return `T${String(hours).padStart(2, '0')}:${minutes}${seconds.replace(',', '.')}${zone}`;
}

/**
 * Parses a date. `stated` is the caller's order, and applies to every date. `inferred` comes from
 * other cells, and applies only to ambiguous dates. A time without a zone is UTC.
 */
export function readDate(
  text: string,
  stated: DateOrder | undefined,
  inferred: DateOrder | undefined,
): Date | Refusal {
  const iso = readISODate(text);
  if (iso) return iso;
  const parts = readDay(withoutTime(text), stated, inferred);
  if (parts instanceof Refusal) return parts;
  const time = parts && isoTime(text);
  if (parts && time !== undefined) {
    const [year, month, day] = parts;
    const century = year.length !== 2 ? '' : Number(year) < CENTURY_PIVOT ? '20' : '19';
    if (century && !stated) {
      const choice = "its year has two digits. Set the option dateOrder to 'dmy', 'mdy' or 'ymd'";
      return new Refusal(`is ambiguous: ${choice}`, true);
    }
    const date = readISODate(
      `${century}${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}${time}`,
    );
    if (date) return date;
  }
  return new Refusal(`is not a date${stated ? ` with dateOrder: '${stated}'` : ''}`);
}
