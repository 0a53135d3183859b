import { describe } from '#core';
import { positionIn } from './faults.js';
import { FormatError } from './format-error.js';
import { findForeignText, findUTF8 } from './western-text.js';

/** What a reader takes: text, or the bytes of a file. */
export type Input = string | Uint8Array | ArrayBuffer;

/** The option that every reader has. */
export interface EncodingOption {
  /**
   * The encoding of byte input, such as `'shift_jis'`. It is not needed for UTF-8, UTF-16 or
   * Western text in Windows-1252, which are detected. A byte-order mark overrides it.
   */
  readonly encoding?: string | undefined;
}

/** The characters for bytes 0x80 to 0x9F in Windows-1252. All other bytes are as in Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const SAMPLE_BYTES = 4096;
/** DOS programs end a file with it. */
const CTRL_Z = '\x1a';
const ENCODING_ADVICE =
  "Set the option encoding, such as 'windows-1250', 'windows-1251', 'shift_jis' or 'windows-1252'";

/**
 * Returns the input as text, without a byte-order mark or a final Ctrl-Z. Line ends are unchanged.
 * For bytes, a byte-order mark decides the encoding, then `encoding`, then detection: UTF-16, UTF-8
 * or Windows-1252.
 */
export function decode(input: Input, encoding?: string): string {
  const named = encoding === undefined ? undefined : standardName(encoding);
  const text = typeof input === 'string' ? input : decodeBytes(bytesOf(input), named);
  return text.slice(text.charCodeAt(0) === 0xfeff ? 1 : 0, text.endsWith(CTRL_Z) ? -1 : undefined);
}

/** Whether this names UTF-8 or UTF-16. */
export function isUnicode(encoding: string): boolean {
  return /^utf-?(?:8|16)/i.test(standardName(encoding));
}

/** Most versions of Hermes lack `TextDecoder`. String input must work without it. */
function hasDecoder(): boolean {
  return typeof TextDecoder === 'function';
}

function standardName(encoding: string): string {
  if (typeof encoding !== 'string')
    throw new TypeError(`Expected the name of an encoding, got ${describe(encoding)}`);
  if (!hasDecoder()) return encoding;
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
  if (!hasDecoder()) {
    throw new TypeError(
      `Reading ${named ?? 'bytes'} needs the global TextDecoder, which this engine lacks. Add a polyfill, or pass text`,
    );
  }
  const known = markedEncoding(bytes) ?? named ?? unmarkedUTF16(bytes);
  if (known === 'windows-1252') return decodeWindows1252(bytes);
  const encoding = known ?? 'utf-8';
  const text = decodeStrictly(bytes, encoding);
  if (text !== undefined) {
    // A decoder that lacks a character may give a control character for it, and no error.
    const control = encoding.startsWith('utf-') ? -1 : text.search(/[\x80-\x9f]/);
    if (control < 0) return text;
    throw faultOnLine(
      text,
      control,
      `has bytes that this engine cannot read as ${encoding}. Check the option encoding, or save the file as UTF-8`,
    );
  }
  if (known !== undefined)
    throw invalidBytes(bytes, known, 'the input is cut off, mixes encodings, or is in another one');
  return decodeIfWestern(bytes);
}

/** For bytes that are not valid UTF-8, when nothing names their encoding. */
function decodeIfWestern(bytes: Uint8Array): string {
  const text = decodeWindows1252(bytes);
  const utf8 = findUTF8(text);
  if (utf8 >= 0) {
    const cause = `the input is cut off, mixes encodings (line ${positionIn(text, utf8).line} seems to have UTF-8), or is in another one`;
    throw invalidBytes(bytes, 'utf-8', cause);
  }
  const foreign = findForeignText(text);
  if (foreign < 0) return text;
  throw faultOnLine(
    text,
    foreign,
    `is neither UTF-8 nor Western text in Windows-1252. ${ENCODING_ADVICE}`,
  );
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (error) {
    if ((error as Error).name === 'TypeError') return undefined;
    throw error;
  }
}

function invalidBytes(bytes: Uint8Array, encoding: string, cause: string): FormatError {
  const text = new TextDecoder(encoding).decode(bytes);
  return faultOnLine(
    text,
    text.indexOf('\ufffd'),
    `is not valid ${encoding}: ${cause}. ${ENCODING_ADVICE}`,
  );
}

function faultOnLine(text: string, offset: number, problem: string): FormatError {
  const { line } = positionIn(text, offset);
  return new FormatError(`Line ${line} ${problem}`, { line });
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

/**
 * Detects UTF-16 that has no byte-order mark. There, each ASCII character has a zero byte, always
 * on the same side. Other encodings have no zero bytes.
 */
function unmarkedUTF16(bytes: Uint8Array): string | undefined {
  const length = Math.min(bytes.length, SAMPLE_BYTES);
  let lean = 0;
  for (let i = 0; i + 1 < length; i += 2)
    lean += Number(bytes[i + 1] === 0) - Number(bytes[i] === 0);
  // One stray zero byte proves nothing, unless the text is a single character.
  if (Math.abs(lean) < (length === 2 ? 1 : Math.max(2, length / 64))) return undefined;
  return lean > 0 ? 'utf-16le' : 'utf-16be';
}

// Some versions of Node.js decode Windows-1252 as Latin-1, which turns `€` and curly quotes into
// control characters. This maps them back.
function decodeWindows1252(bytes: Uint8Array): string {
  const text = new TextDecoder('windows-1252').decode(bytes);
  return text.replace(/[\x80-\x9f]/g, (control) =>
    WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80),
  );
}
