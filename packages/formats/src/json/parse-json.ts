import { fromJS, hasOwn, isObject, MAX_DEPTH, MISSING, type Properties } from '#core';
import { checkOptions } from '../check-options.js';
import { decode, type EncodingOption, type Input } from '../decode.js';
import { readExactly } from './read-exactly.js';

/**
 * An upper bound on the number of keys in the text: a string that starts with a colon counts too.
 */
function keysInText(text: string): number {
  let count = 0;
  for (let colon = text.indexOf(':'); colon >= 0; colon = text.indexOf(':', colon + 1)) {
    let end = colon - 1;
    while (text.charCodeAt(end) <= 32) end--;
    if (text[end] !== '"') continue;
    let backslashes = 0;
    while (text[end - backslashes - 1] === '\\') backslashes++;
    if (backslashes % 2 === 0) count++;
  }
  return count;
}

/** How many keys `JSON.parse` kept, or `NaN` if it may have rounded a number or moved a key. */
function keysInValue(value: unknown, depth: number): number {
  if (typeof value === 'number') return Math.abs(value) > Number.MAX_SAFE_INTEGER ? Number.NaN : 0;
  if (!isObject(value)) return 0;
  if (depth >= MAX_DEPTH) return Number.NaN;
  let count = 0;
  if (Array.isArray(value)) {
    for (const item of value) count += keysInValue(item, depth + 1);
    return count;
  }
  for (const key in value) {
    if (!hasOwn(value, key)) continue;
    // An object puts the keys that are indexes first, and sorts them.
    if (count === 0 && key.charCodeAt(0) <= 57 && /^\d+$/.test(key)) return Number.NaN;
    count += 1 + keysInValue((value as Properties)[key], depth + 1);
  }
  return count;
}

/**
 * The fast path, with `JSON.parse`. Returns `MISSING` if that fails, or may have lost something: a
 * duplicate key, the order of keys, or digits.
 */
function readQuickly(text: string, depth: number): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return MISSING;
  }
  return keysInValue(value, depth) === keysInText(text) ? value : MISSING;
}

/**
 * Parses the text into plain data. `depth` is how deep the result will be nested, for the limit.
 */
export function readJSON(text: string, firstLine = 1, depth = 0): unknown {
  const value = readQuickly(text, depth);
  return value === MISSING ? readExactly(text, firstLine, depth) : value;
}

/**
 * Reads JSON text or bytes into Maps and Lists, with keys in the order of the text. An integer
 * beyond ±(2^53 - 1) becomes a bigint. Malformed text, a repeated key or a number that overflows is
 * a `FormatError` with its line and column. O(n).
 */
export function parseJSON(input: Input, options: EncodingOption | undefined): unknown;
export function parseJSON(input: Input): unknown;
export function parseJSON(input: Input, options?: EncodingOption): unknown {
  // `texts.map(parseJSON)` passes an index.
  if (isObject(options)) checkOptions(options, ['encoding']);
  return fromJS(readJSON(decode(input, options?.encoding)));
}
