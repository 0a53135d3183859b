/**
 * Decides a file's decimal mark and date order: from the options, or else from unambiguous cells.
 */
import type { Cell } from './cell.js';
import { type DateOrder, orderShownBy } from './dates.js';
import { type Decimal, decimalShownBy, isAmbiguousNumber } from './numbers.js';
import type { Target } from './target.js';

/** Options for reading ambiguous numbers and dates. */
export interface NotationOptions {
  /** The decimal mark. It decides whether `1,234` is 1234 (`'.'`) or 1.234 (`','`). */
  readonly decimal?: '.' | ',' | undefined;
  /** The order of day, month and year, for ambiguous dates such as `03/04/2025` and `3/4/25`. */
  readonly dateOrder?: 'dmy' | 'mdy' | 'ymd' | undefined;
}

/** One column's notation. Inference is lazy: it runs only when a cell is ambiguous. */
export interface Notation extends NotationOptions {
  inferDecimal(text: string): Decimal | undefined;
  inferOrder(): DateOrder | undefined;
}

export function checkNotation({ decimal, dateOrder }: NotationOptions): void {
  if (![undefined, '.', ','].includes(decimal))
    throw new RangeError("Expected decimal: '.' or ','");
  if (![undefined, 'dmy', 'mdy', 'ymd'].includes(dateOrder)) {
    throw new RangeError("Expected dateOrder: 'dmy', 'mdy' or 'ymd'");
  }
}

/** The notations that a column's cells prove or, if they prove none, those of the other columns. */
interface Evidence<T> {
  readonly shown: ReadonlySet<T>;
  readonly isOwn: boolean;
}

function once<T>(compute: () => T): () => T {
  let result: [T] | undefined;
  return () => {
    result ??= [compute()];
    return result[0];
  };
}

function sole<T>(found: ReadonlySet<T>): T | undefined {
  return found.size === 1 ? [...found][0] : undefined;
}

/**
 * In an integer column, the comma of `1,234` must separate thousands, so the decimal mark is the
 * point. `1,000` proves nothing, since it is an integer either way.
 */
function decimalShownByInteger(text: string): Decimal | undefined {
  if (!isAmbiguousNumber(text) || text.endsWith('000')) return undefined;
  return text.includes(',') ? '.' : ',';
}

/**
 * The notation of each column. `targets` has a gap for each column that no field reads. With
 * `assumesDecimalPoint`, `1.234` is a fraction unless other cells show otherwise.
 */
export function notationsOf(
  rows: readonly (readonly Cell[])[],
  targets: readonly (Target | undefined)[],
  { decimal, dateOrder }: NotationOptions,
  assumesDecimalPoint: boolean,
): Notation[] {
  function evidence<T>(kinds: readonly string[], shownBy: (text: string) => T | undefined) {
    return once(() => {
      const columns = Array.from(targets, (target, column) => {
        const counts = target?.options.some(({ kind }) => kinds.includes(kind));
        const shown = counts ? rows.map((row) => shownBy(row[column]?.trim() ?? '')) : [];
        return new Set(shown.filter((sign) => sign !== undefined));
      });
      // A union's column is no evidence for other columns: its `1.5` might be a version number.
      const isPure = (column: number) => targets[column]?.options.length === 1;
      const file = new Set(columns.flatMap((own, column) => (isPure(column) ? [...own] : [])));
      return columns.map((own) => ({ shown: own.size ? own : file, isOwn: own.size > 0 }));
    });
  }
  const decimals = evidence(['number', 'integer', 'bigint', 'schema'], decimalShownBy);
  const orders = evidence(['date', 'schema'], orderShownBy);

  return Array.from(targets, (target, column) => {
    const isInteger = target?.options.every(({ kind }) => kind === 'integer' || kind === 'bigint');
    const ofIntegers = once(() => {
      const shown = rows.map((row) => decimalShownByInteger(row[column]?.trim() ?? ''));
      return sole(new Set(shown.filter((sign) => sign !== undefined)));
    });
    return {
      decimal,
      dateOrder,
      inferOrder: () => sole((orders()[column] as Evidence<DateOrder>).shown),
      inferDecimal(text) {
        const { shown, isOwn } = decimals()[column] as Evidence<Decimal>;
        const mark = sole(shown);
        // Coordinates use a point even where the comma marks decimals. So a point in another column
        // does not prove that an integer column's `1.000` means 1.
        const isDoubtful =
          isInteger && !isOwn && !assumesDecimalPoint && mark === '.' && text.includes(mark);
        if (shown.size) return isDoubtful ? undefined : mark;
        if (assumesDecimalPoint && text.includes('.')) return isInteger ? undefined : '.';
        return isInteger ? ofIntegers() : undefined;
      },
    };
  });
}
