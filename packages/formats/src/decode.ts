import { describe } from '#core';
import { FormatError } from './format-error.js';

/** What a reader takes: text, or the bytes of a file. */
export type Input = string | Uint8Array | ArrayBuffer;

/** What the bytes 0x80 to 0x9F mean in Windows-1252. In all others it agrees with Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const SAMPLE_BYTES = 4096;

/**
 * The text of an input, without a byte-order mark and with its line ends as they are.
 * Bytes are read as their mark says, else as `encoding`, else as UTF-16, UTF-8 or Windows-1252, whichever they are.
 */
export function decode(input: Input, encoding?: string): string {
  const named = encoding === undefined ? undefined : standardName(encoding);
  const text = typeof input === 'string' ? input : decodeBytes(bytesOf(input), named);
  return text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
}

function standardName(encoding: string): string {
  if (typeof encoding !== 'string')
    throw new TypeError(`Expected the name of an encoding, got ${describe(encoding)}`);
  try {
    return new TextDecoder(encoding).encoding;
  } catch {
    throw new RangeError(
      `Unknown encoding "${encoding}": expected a name like "utf-8" or "windows-1250"`,
    );
  }
}

// Not `instanceof`: the bytes may come from another realm.
function bytesOf(input: Uint8Array | ArrayBuffer): Uint8Array {
  if (ArrayBuffer.isView(input))
    return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (Object.prototype.toString.call(input) === '[object ArrayBuffer]')
    return new Uint8Array(input);
  throw new TypeError(
    `Expected text or bytes (a string, Uint8Array or ArrayBuffer), got ${describe(input)}`,
  );
}

function decodeBytes(bytes: Uint8Array, named: string | undefined): string {
  const known = markedEncoding(bytes) ?? named ?? unmarkedUTF16(bytes);
  if (known === 'windows-1252') return decodeWindows1252(bytes);
  const encoding = known ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (error) {
    if ((error as Error).name !== 'TypeError') throw error;
  }
  const damaged = new TextDecoder(encoding).decode(bytes);
  if (known === undefined && !isMostlyIntact(damaged)) return decodeWindows1252(bytes);
  const line = damaged.slice(0, damaged.indexOf('\ufffd')).split(/\r\n?|\n/).length;
  throw new FormatError(
    `Line ${line} is not valid ${encoding}: the input is cut off, or in another encoding`,
    { line },
  );
}

function markedEncoding([first, second, third, fourth]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  const littleEndian = first === 0xff && second === 0xfe;
  if (
    littleEndian
      ? third === 0 && fourth === 0
      : first === 0 && second === 0 && third === 0xfe && fourth === 0xff
  ) {
    throw new FormatError('The input is in UTF-32, which cannot be read: save it as UTF-8', {
      line: 1,
    });
  }
  if (littleEndian) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : undefined;
}

/** In UTF-16 each digit, delimiter and line end has a zero byte, always on the same side. Other text has none. */
function unmarkedUTF16(bytes: Uint8Array): string | undefined {
  const length = Math.min(bytes.length, SAMPLE_BYTES);
  let lean = 0;
  for (let i = 0; i + 1 < length; i += 2)
    lean += Number(bytes[i + 1] === 0) - Number(bytes[i] === 0);
  // One stray zero byte proves nothing, unless the text is a single character.
  if (Math.abs(lean) < (length === 2 ? 1 : Math.max(2, length / 64))) return undefined;
  return lean > 0 ? 'utf-16le' : 'utf-16be';
}

/** Windows-1252 is seldom valid UTF-8 by chance, so more good sequences than bad ones mean damaged UTF-8. */
function isMostlyIntact(text: string): boolean {
  let balance = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code > 0x7f) balance += code === 0xfffd ? -1 : 1;
  }
  return balance > 0;
}

// Some versions of Node.js read this encoding as Latin-1, and so leave control characters for `€` and curly quotes.
function decodeWindows1252(bytes: Uint8Array): string {
  const text = new TextDecoder('windows-1252').decode(bytes);
  return text.replace(/[\x80-\x9f]/g, (control) =>
    WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80),
  );
}
