/**
 * Parses a query string. `URLSearchParams` is not used, because it silently turns escapes that are
 * not UTF-8 into U+FFFD.
 */
import { excerpt } from '../cells/cell.js';
import { decode, isUnicode } from '../decode.js';
import { FormatError } from '../format-error.js';

const LONE_PERCENT = /%(?![\da-f]{2})/gi;
const ESCAPE = /%([\da-f]{2})/gi;
/** In Shift JIS and its kind, a letter after an escape may be the second byte of that character. */
const ASCII_RUN = /[^\x80-\uffff]+/g;

function unescapeRun(run: string, encoding: string): string {
  if (!run.includes('%')) return run;
  const binary = run.replace(ESCAPE, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  // Pad with spaces, so that `decode` does not strip a leading byte-order mark or a final Ctrl-Z.
  const bytes = Uint8Array.from(` ${binary} `, (byte) => byte.charCodeAt(0));
  return decode(bytes, encoding).slice(1, -1);
}

/**
 * Decodes percent escapes in `codePage`, or else UTF-8. Unescaped characters are left as they are.
 */
function unescaped(part: string, codePage: string | undefined): string {
  const text = part.replaceAll('+', ' ');
  if (!text.includes('%')) return text;
  try {
    return codePage === undefined
      ? decodeURIComponent(text.replace(LONE_PERCENT, '%25'))
      : text.replace(ASCII_RUN, (run) => unescapeRun(run, codePage));
  } catch (error) {
    if (!(error instanceof FormatError) && (error as Error).name !== 'URIError') throw error;
    throw new FormatError(
      `Expected escapes in ${codePage ?? 'utf-8'}, got ${excerpt(part)}. Set the option encoding`,
    );
  }
}

export function queryEntries(query: string, encoding: string | undefined): [string, string][] {
  // A page in UTF-16 sends its forms in UTF-8.
  const codePage = encoding === undefined || isUnicode(encoding) ? undefined : encoding;
  const pairs = query.replace(/^\?/, '').split('&').filter(Boolean);
  return pairs.map((pair) => {
    const [name = '', ...value] = pair.split('=');
    return [unescaped(name, codePage), unescaped(value.join('='), codePage)];
  });
}
