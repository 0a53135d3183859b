import { type Cell, excerpt } from '../cells/cell.js';
import { positionIn } from '../faults.js';
import { FormatError } from '../format-error.js';

export interface Pair {
  readonly name: string;
  readonly value: Cell;
  /** Positions in the text. */
  readonly nameAt: number;
  readonly valueAt: number;
}

const SEPARATORS = /[\s,]*/y;
const SPACES = /[^\S\n]*/y;
const BARE_NAME = /[^:,\n]*/y;
/** A comma between digits is part of a number, unless a name follows it. */
const BARE_VALUE = /[^,\n]*(?:(?<=\d),(?=\d)[^:,\n]*(?![^,\n]))*/y;
/**
 * The colon of a URL or a time. After a comma, it means that an unquoted value contains the comma.
 */
const INSIDE_VALUE = /:\/\/|(?<=\d):\d\d(?!\d)/y;
const CLOSING_QUOTES: Readonly<Record<string, string>> = { '"': '"', "'": "'", '“': '”' };

export function errorAt(text: string, index: number, problem: string): FormatError {
  const where = positionIn(text, index);
  return new FormatError(`Line ${where.line}, column ${where.column}: ${problem}`, where);
}

/** Splits `name: value` pairs at commas and line ends, which must all be `\n`. */
export function splitPairs(text: string): Pair[] {
  let position = 0;

  function take(pattern: RegExp): string {
    pattern.lastIndex = position;
    const taken = pattern.exec(text)?.[0] ?? '';
    position += taken.length;
    return taken;
  }

  /** `undefined` if no quote opens here. */
  function takeQuoted(): string | undefined {
    const start = position;
    const quote = CLOSING_QUOTES[text.charAt(start)];
    if (!quote) return undefined;
    let content = '';
    // If any backslash escapes nothing, as in a Windows path, then `\\` is two backslashes too. So
    // both readings are built.
    let undoubled = '';
    let hasLoneBackslash = false;
    for (position++; position < text.length; position++) {
      const [char, next] = [text[position], text[position + 1]];
      if (
        (char === '\\' && (next === quote || next === '\\')) ||
        (char === quote && next === quote)
      ) {
        content += next;
        undoubled += next === '\\' ? '\\\\' : next;
        position++;
      } else if (char === quote) {
        position++;
        take(SPACES);
        return hasLoneBackslash ? undoubled : content;
      } else {
        content += char;
        undoubled += char;
        hasLoneBackslash ||= char === '\\';
      }
    }
    throw errorAt(text, start, 'a quote is never closed');
  }

  const pairs: Pair[] = [];
  for (let gap = take(SEPARATORS); position < text.length; gap = take(SEPARATORS)) {
    const nameAt = position;
    const name = takeQuoted() ?? take(BARE_NAME).trim();
    if (text[position] !== ':' || (gap.includes(',') && take(INSIDE_VALUE))) {
      const got = excerpt(text.slice(nameAt).split(/[,\n]/, 1)[0] as string);
      throw errorAt(
        text,
        nameAt,
        `expected "name: value", got ${got}. Quote a value that holds a comma`,
      );
    }
    if (name === '') throw errorAt(text, nameAt, 'expected a name before the colon');
    position++;
    take(SPACES);
    const valueAt = position;
    const value = takeQuoted() ?? (take(BARE_VALUE).trim() || undefined);
    if (position < text.length && !',\n'.includes(text.charAt(position))) {
      throw errorAt(text, position, 'expected a comma or a line end after the closing quote');
    }
    pairs.push({ name, value, nameAt, valueAt });
  }
  return pairs;
}
