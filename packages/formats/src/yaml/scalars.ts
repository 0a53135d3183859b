/** Formats scalars so that YAML 1.1 and 1.2 parsers all read the same value. */

/** Safe first characters: no number, timestamp or YAML indicator starts with one of these. */
const SAFE_START = /^[\p{L}_/$(]/u;
const KEYWORD = /^(y|n|yes|no|on|off|true|false|null)$/i;
/** Some 1.1 parsers take `e3` and `_1` for numbers. */
const NUMBER_LIKE = /^(e[-+]?\d+|_[\d_.]*(e[-+]?\d+)?)$/i;
const ENDS_PLAIN_TEXT = /[\t\n]|: | #|[\s:]$/;
/** Characters that are unprintable or a line break in some YAML version, and lone surrogates. */
const NEEDS_ESCAPE =
  /[^\t\n -~\xa0-\u2027\u202a-\ud7ff\ue000-\ufefe\uff00-\ufffd\u{10000}-\u{10ffff}]/u;
/** The characters of `NEEDS_ESCAPE` that `JSON.stringify` does not escape. */
const LEFT_BY_JSON = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;

export function quoted(text: string): string {
  return JSON.stringify(text).replace(
    LEFT_BY_JSON,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Text on one line, without quotes only where that is sure to be safe. */
export function inlineText(text: string): string {
  const isRetyped = !SAFE_START.test(text) || KEYWORD.test(text) || NUMBER_LIKE.test(text);
  return isRetyped || ENDS_PLAIN_TEXT.test(text) || NEEDS_ESCAPE.test(text) ? quoted(text) : text;
}

/** Several lines as a literal block, or `undefined` where white space would make that fragile. */
export function blockText(text: string, indent: string): string | undefined {
  if (!text.includes('\n') || /^\s|[ \t]\n|[ \t]$|\n\n$/.test(text) || NEEDS_ESCAPE.test(text)) {
    return undefined;
  }
  const endsLine = text.endsWith('\n');
  const lines = (endsLine ? text.slice(0, -1) : text).split('\n');
  return `${endsLine ? '|' : '|-'}\n${lines.map((line) => line && indent + line).join('\n')}`;
}

export function numberText(number: number): string {
  if (Number.isNaN(number)) return '.nan';
  if (!Number.isFinite(number)) return number < 0 ? '-.inf' : '.inf';
  if (Object.is(number, -0)) return '-0.0';
  // Plain digits would be read as an exact integer. YAML 1.1 needs a point before an exponent.
  const text = Math.abs(number) > Number.MAX_SAFE_INTEGER ? number.toExponential() : `${number}`;
  return text.replace(/^(-?\d)e/, '$1.0e');
}
