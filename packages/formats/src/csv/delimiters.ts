/**
 * The delimiters that can be detected. Those that are rarer in ordinary text come first, and win a
 * tie.
 */
export const DELIMITERS: readonly string[] = ['\t', ';', ',', '|'];

export function checkDelimiter(delimiter: unknown): void {
  if (typeof delimiter !== 'string' || !/^[^"\r\n\ufeff]+$/.test(delimiter)) {
    throw new RangeError('Expected a delimiter: text with no quote or line end in it');
  }
}
