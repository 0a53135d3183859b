/** What tells a row of names from a row of data: how its cells compare with the columns under them. */
import { saysMissing } from '../cells/cell.js';
import type { Row } from './rows.js';

type Sort = 'word' | 'year' | 'date' | 'number' | 'address';

/** A number, date or time. */
export function isFigure(cell: string): boolean {
  return /\d/.test(cell) && !/[^\d\s.,:/'+\-TZ]/.test(cell);
}

function sortOf(cell: string): Sort {
  const text = cell.trim();
  if (/^(?:https?:\/\/\S|[^\s@]+@[^\s@.]+\.\S)/.test(text)) return 'address';
  if (!isFigure(text) || /^[TZ]/.test(text)) return 'word';
  if (/^(?:1[89]|2[01])\d\d$/.test(text)) return 'year';
  return /\d[-/:]\d|^\d\d?\.\d\d?\.\d/.test(text) ? 'date' : 'number';
}

export function hasOnlyWords({ cells }: Row): boolean {
  return cells.every((cell) => sortOf(cell) === 'word');
}

function valuesUnder(column: number, below: readonly Row[]): string[] {
  return below.map(({ cells }) => cells[column]?.trim() ?? '').filter((cell) => !saysMissing(cell));
}

/** Whether a word, a year or a date stands over figures of another sort, as only in a header. */
export function headsFigures(row: Row, below: readonly Row[]): boolean {
  return row.cells.some((name, column) => {
    const sort = sortOf(name);
    const values = valuesUnder(column, below);
    if (sort === 'number' || saysMissing(name.trim()) || values.length === 0) return false;
    return values.every(isFigure) && values.some((value) => sortOf(value) !== sort);
  });
}

/** Such as `name,1,2,3`. */
function isNumbered({ cells }: Row): boolean {
  const numbers = cells.filter((cell) => sortOf(cell) !== 'word').map(Number);
  const counts = numbers.every((number, at) => number === (numbers[0] as number) + at);
  return counts && numbers.length > 2 && numbers.length < cells.length;
}

/** Whether each figure or address of `row`, of which it has one, stands over more of its sort. */
export function continuesBelow(row: Row, below: readonly Row[]): boolean {
  if (hasOnlyWords(row) || headsFigures(row, below) || isNumbered(row)) return false;
  const sorts = row.cells.map(sortOf);
  // With nothing under it, only the mix of sorts gives a row of data away.
  if (below.length === 0) return new Set(sorts).size > 2;
  const alike = (a: Sort, b: Sort): boolean => a === b || (a === 'number' && b === 'year');
  const columns = sorts.map((sort, column) => (sort === 'word' ? [] : valuesUnder(column, below)));
  return (
    columns.some((values) => values.length > 0) &&
    columns.every(
      (values, column) =>
        values.filter((value) => alike(sorts[column] as Sort, sortOf(value))).length * 2 >=
        values.length,
    )
  );
}

/** Whether a cell comes again in its column, in a row that is not the same one over again. */
export function recursBelow({ cells, source }: Row, below: readonly Row[]): boolean {
  const others = below.filter((row) => row.source.trim() !== source.trim());
  return cells.some((cell, column) => valuesUnder(column, others).includes(cell.trim()));
}
