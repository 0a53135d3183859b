/** Judges whether the rows above a possible header are a title, or part of the table. */
import { isBlank } from '../cells/cell.js';
import {
  countRepeats,
  differsFromBelow,
  hasOnlyWords,
  hasYearAsName,
  isNumeric,
  namesOfNumericColumns,
} from './header-signs.js';
import { countFilled, hasGap, isPhrase, isSpaced, widthOf } from './row-shape.js';
import type { Row } from './rows.js';

/** One way to read the top of a file. `above` has at least one row. */
export interface Reading {
  readonly above: readonly Row[];
  readonly header: Row;
  readonly below: readonly Row[];
}

/** The rows above that have several cells, such as `Account,12345`. */
function notesOf({ above, header }: Reading): Row[] {
  return above.filter((row) => !isPhrase(row, header));
}

function isSetApart({ above, header, below }: Reading): boolean {
  return hasGap(above.at(-1) as Row, header) && !hasGap(header, below[0]);
}

function headsNumericColumns({ header, below }: Reading): boolean {
  return namesOfNumericColumns(header, below).length > 0;
}

/**
 * Whether the header is all words. A space after each delimiter rules it out, since the row could
 * be one unquoted cell, such as `Smith, Jo`.
 */
function hasPlainNames({ header }: Reading): boolean {
  return hasOnlyWords(header) && !isSpaced(header);
}

function isOneLineOverNames(reading: Reading): boolean {
  return reading.above.length === 1 && notesOf(reading).length === 0 && hasPlainNames(reading);
}

function holdsOwnTable(reading: Reading): boolean {
  const notes = notesOf(reading);
  const [first, ...rest] = notes;
  if (!first) return reading.above.slice(1).some(({ source }) => isNumeric(source));
  const isLabelled = (row: Row): boolean =>
    countFilled(row) <= 3 && !isNumeric(row.cells.find((cell) => !isBlank(cell)) ?? '');
  const isHeaded =
    rest.length > 1 && hasOnlyWords(first) && namesOfNumericColumns(first, rest).length > 0;
  return rest.length > 0 && (isHeaded || !notes.every(isLabelled));
}

/**
 * Whether the first row may be a header with one unnamed column that most rows leave blank, as in
 * `Name,` over `Ada,vip`.
 */
export function hasSpareColumn({ above, header, below }: Reading): boolean {
  const first = above[0] as Row;
  const narrow = below.filter((row) => widthOf(row) <= widthOf(first));
  return (
    first.cells.length >= widthOf(header) &&
    header.cells.slice(widthOf(first)).filter((cell) => !isBlank(cell)).length === 1 &&
    narrow.length * 2 >= below.length
  );
}

/** The evidence for a title, with weights. Evidence against a title has a negative weight. */
const SIGNS: readonly (readonly [weight: number, isSeen: (reading: Reading) => boolean])[] = [
  [4, isSetApart],
  [2, headsNumericColumns],
  [1, hasPlainNames],
  [2, (reading) => isOneLineOverNames(reading) && widthOf(reading.header) > 2],
  [1, (reading) => isOneLineOverNames(reading) && /\S \S/.test(reading.above[0]?.source ?? '')],
  [1, (reading) => notesOf(reading).some((note, at) => at === 0 && !hasOnlyWords(note))],
  [-4, (reading) => notesOf(reading).length > 0],
  [-3, holdsOwnTable],
  [
    -3,
    (reading) =>
      isOneLineOverNames(reading) && hasSpareColumn(reading) && !headsNumericColumns(reading),
  ],
  [-1, (reading) => isOneLineOverNames(reading) && countRepeats(reading.header, reading.below) > 0],
];

/** Whether the rows above, which are narrower than the header, are surely a title. */
export function isTitle(reading: Reading): boolean {
  return SIGNS.reduce((sum, [weight, isSeen]) => (isSeen(reading) ? sum + weight : sum), 0) >= 2;
}

/** Placeholders that people type in a numeric column for a missing value. */
const PLACEHOLDER = /^(?:\P{L}*|unknown|missing|pending|absent|tb[acd]|x+)$/iu;

/** A cell that differs from this many values under it is more likely a name than a value. */
const LONG_COLUMN = 20;

/** Such as `Sales, by region` or `Sales, April 2025`. */
function isSentence(row: Row): boolean {
  return isSpaced(row) && /^\p{Lu}/u.test(row.source) && /^ \p{Ll}|\d/u.test(row.cells[1] ?? '');
}

function skipsColumns(row: Row): boolean {
  return row.cells.slice(1, widthOf(row)).some(isBlank);
}

/** Whether the first row is set apart from a header with numeric names, such as `state,2022`. */
function isAboveNumericNames(reading: Reading): boolean {
  const { above, header, below } = reading;
  const first = above[0] as Row;
  const isApart = isSetApart(reading);
  if (isApart && !hasOnlyWords(first) && widthOf(header) > widthOf(first) + 1) return true;
  const standsOut = isApart || (isSpaced(first) && !isSpaced(header));
  return standsOut && below.length >= LONG_COLUMN && hasYearAsName(header, below);
}

/**
 * Whether the first row, which could be the header, may instead be a title or a row of group names.
 * That needs both a first row that stands out and a later row that looks like a header.
 */
export function mayBeTitle(reading: Reading): boolean {
  const { above, header, below } = reading;
  const first = above[0] as Row;
  if (isSentence(first) && (isSetApart(reading) || differsFromBelow(header, below))) return true;
  if (isAboveNumericNames(reading)) return true;
  const names = namesOfNumericColumns(header, below).filter((name) => !PLACEHOLDER.test(name));
  if (names.length === 0 || !hasOnlyWords(header)) return false;
  if (above.length === 1 && isSetApart(reading)) return true;
  if (widthOf(header) === 1) return widthOf(first) === 1 && below.length >= LONG_COLUMN;
  if (skipsColumns(header)) return false;
  // pandas leaves the index column's name blank, as in `,score`. That is not a caption.
  const isCaption = isPhrase(first, header) && !isBlank(first.cells[0]);
  if (widthOf(header) === widthOf(first)) return skipsColumns(first) || isCaption;
  const hasRoom = widthOf(first) < widthOf(header) && widthOf(header) <= first.cells.length;
  return hasRoom && (skipsColumns(first) || names.length > 1 || !hasOnlyWords(first));
}
