import { entriesFrom, isIterable, isObject, tagOf, wrongType } from '#core';
import { excerpt } from '../cells/cell.js';
import { decode, type Input } from '../decode.js';
import { FormatError } from '../format-error.js';

/** `URLSearchParams`, `FormData`, or any other list of names and values. */
export type FormEntries = Iterable<readonly [name: string, value: unknown]>;

/** `URLSearchParams` would turn the escapes of another encoding into U+FFFD, in silence. */
function unescaped(part: string, encoding = 'utf-8'): string {
  const text = part.replaceAll('+', ' ');
  if (!text.includes('%')) return text;
  const bytes = text
    .split(/(%[\da-f]{2})/i)
    .flatMap((piece, at) =>
      at % 2 ? Number.parseInt(piece.slice(1), 16) : [...new TextEncoder().encode(piece)],
    );
  try {
    // The space keeps a value from starting with a byte-order mark, or ending with a Ctrl-Z.
    return decode(Uint8Array.from([32, ...bytes, 32]), encoding).slice(1, -1);
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    throw new FormatError(
      `Expected escapes in ${encoding}, got ${excerpt(part)}. Set the option encoding`,
    );
  }
}

export function formEntries(
  input: unknown,
  encoding: string | undefined,
): [name: string, value: unknown][] {
  if (typeof input === 'string' || ArrayBuffer.isView(input) || tagOf(input) === 'ArrayBuffer') {
    const pairs = decode(input as Input, encoding)
      .replace(/^\?/, '')
      .split('&')
      .filter(Boolean);
    return pairs.map((pair) => {
      const [name = '', ...value] = pair.split('=');
      return [unescaped(name, encoding), unescaped(value.join('='), encoding)];
    });
  }
  if (!isObject(input) || !isIterable(input))
    throw wrongType('a URLSearchParams, a FormData or a query string', input);
  const [names, values] = entriesFrom(input);
  return names.map((name, at) => {
    if (typeof name !== 'string') throw wrongType('text as the name of a field', name);
    return [name, values[at]];
  });
}
