/** Judges whether a row is a header or data, by comparing each cell with the column under it. */
import { isMissingMarker } from '../cells/cell.js';
import type { Row } from './rows.js';

type Kind = 'word' | 'address' | 'year' | 'date' | 'time' | 'number';

/** Whether the cell looks like a number, a date or a time. */
export function isNumeric(cell: string): boolean {
  return /\d/.test(cell) && !/[^\d\s.,:/'+\-TZ]/.test(cell);
}

function kindOf(cell: string): Kind {
  const text = cell.trim();
  if (/^(?:https?:\/\/\S|[^\s@]+@[^\s@.]+\.\S)/.test(text)) return 'address';
  if (!isNumeric(text) || /^[TZ]|\+$/.test(text)) return 'word';
  // A year, or a year and month such as 202401.
  if (/^(?:1[89]|2[01])\d\d(?:0[1-9]|1[0-2])?$/.test(text)) return 'year';
  if (/^\d+:\d/.test(text)) return 'time';
  return /\d[-/:]\d|^\d\d?\.\d\d?\.\d/.test(text) ? 'date' : 'number';
}

/** One cell of the possible header, and the values under it. */
interface Column {
  readonly top: string;
  readonly values: readonly string[];
}

function columnsOf({ cells }: Row, below: readonly Row[]): Column[] {
  return cells.map((cell, at) => ({
    top: cell.trim(),
    values: below
      .map((row) => row.cells[at]?.trim() ?? '')
      .filter((value) => !isMissingMarker(value)),
  }));
}

export function hasOnlyWords({ cells }: Row): boolean {
  return cells.every((cell) => kindOf(cell) === 'word');
}

function namesNumericColumn({ top, values }: Column): boolean {
  const kind = kindOf(top);
  if (kind === 'number' || isMissingMarker(top)) return false;
  return values.every(isNumeric) && values.some((value) => kindOf(value) !== kind);
}

/**
 * The cells of `row` that differ in kind from the numeric column under them, such as `age` over
 * numbers or a date over times.
 */
export function namesOfNumericColumns(row: Row, below: readonly Row[]): string[] {
  return columnsOf(row, below)
    .filter(namesNumericColumn)
    .map(({ top }) => top);
}

/**
 * How many cells of `row` appear again in their own column. A copy of the whole row does not count.
 */
export function countRepeats(row: Row, below: readonly Row[]): number {
  const others = below.filter(({ source }) => source.trim() !== row.source.trim());
  return columnsOf(row, others).filter(({ top, values }) => values.includes(top)).length;
}

/** `NaN` for anything but a plain number. */
function toNumber(text: string): number {
  return isNumeric(text) ? Number(text.replace(',', '.')) : NaN;
}

/** Fewer values than this say nothing about a column's range. */
const MIN_VALUES = 4;

function rangeOf({ values }: Column): [min: number, max: number] {
  const numbers = values.length < MIN_VALUES ? [NaN] : values.map(toNumber);
  return [Math.min(...numbers), Math.max(...numbers)];
}

/**
 * Whether two header cells ascend, as in a series. That proves nothing if the columns under them
 * ascend too, as ages and wages do, unless the step is exactly 1.
 */
function rises(left: Column, right: Column): boolean {
  const [low, high] = [toNumber(left.top), toNumber(right.top)];
  const columnsRise = Math.max(low, rangeOf(left)[1]) < Math.min(high, rangeOf(right)[0]);
  return low < high && (!columnsRise || high - low === 1);
}

/** Financial statements list years backwards, as in `2024,2023`. */
function goesBackAYear(left: Column, right: Column): boolean {
  return kindOf(left.top) === 'year' && toNumber(left.top) - toNumber(right.top) === 1;
}

/** Whether three header cells are evenly spaced, such as `25,50,75` or `40,38,36`. */
function stepsEvenly(columns: readonly (Column | undefined)[]): boolean {
  const [a = NaN, b = NaN, c = NaN] = columns.map((column) => toNumber(column?.top ?? ''));
  return a !== b && Math.abs(c - b - (b - a)) < 1e-9;
}

/** Whether the cell at `at` continues a series of numbers, as columns named by size or year do. */
function extendsSeries(columns: readonly Column[], at: number): boolean {
  const [second, previous, column, next] = [-2, -1, 0, 1].map((offset) => columns[at + offset]);
  if (!previous || !column) return false;
  return (
    rises(previous, column) ||
    goesBackAYear(previous, column) ||
    stepsEvenly([previous, column, next]) ||
    stepsEvenly([second, previous, column])
  );
}

function isOutlier(column: Column | undefined): boolean {
  if (!column) return false;
  const [min, max] = rangeOf(column);
  const number = toNumber(column.top);
  const margin = Math.max(max - min, Math.abs(max), Math.abs(min));
  return number > max + margin || number < min - margin;
}

/**
 * Whether `row` has a year that must be a column name, because the values under it are all words or
 * are far from it.
 */
export function hasYearAsName(row: Row, below: readonly Row[]): boolean {
  const hasWords = ({ values }: Column): boolean => values.length > 0 && !values.some(isNumeric);
  return columnsOf(row, below).some(
    (column) => kindOf(column.top) === 'year' && (hasWords(column) || isOutlier(column)),
  );
}

/** Positive if the cell at `at` looks like a name, and negative if it looks like one more value. */
function voteOf(columns: readonly Column[], at: number, lastNamed: number): number {
  const column = columns[at] as Column;
  const { top, values } = column;
  const kind = kindOf(top);
  // A number may happen to look like a year, so that alone does not settle it.
  if (namesNumericColumn(column)) return kind === 'year' ? 2 : Infinity;
  if (kind === 'word' || values.length === 0) return 0;
  const alike = values
    .map(kindOf)
    .filter((other) => other === kind || (kind === 'number' && other === 'year'));
  if (alike.length * 2 < values.length) return Infinity;
  if (kind !== 'number' && kind !== 'year') return -3;
  if (extendsSeries(columns, at)) return 1;
  // pandas calls a column with no name `0`.
  const isDefaultName = top === '0' && at === lastNamed;
  const areFarOff = isOutlier(column) && (isOutlier(columns[at - 1]) || isOutlier(columns[at + 1]));
  return isDefaultName || areFarOff || extendsSeries(columns, at + 1) ? 0 : -1;
}

function votesOf(row: Row, below: readonly Row[]): number[] {
  const columns = columnsOf(row, below);
  const lastNamed = columns.findLastIndex(({ top }) => top !== '');
  return columns.map((_, at) => voteOf(columns, at, lastNamed));
}

/** Whether some cell of `row` is of another kind than the values under it. */
export function differsFromBelow(row: Row, below: readonly Row[]): boolean {
  return votesOf(row, below).some((vote) => vote > 1);
}

/** Whether the evidence is strong that `row` is data, so that the table has no header. */
export function looksLikeData(row: Row, below: readonly Row[]): boolean {
  // With no rows to compare with, only a mix of kinds shows that the row is data.
  if (below.length === 0) return new Set(row.cells.map(kindOf)).size > 2;
  const votes = votesOf(row, below);
  return votes.some((vote) => vote < 0) && votes.reduce((sum, vote) => sum + vote) <= 0;
}
