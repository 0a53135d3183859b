/** Those that are detected. The rarer one is in text, the more it means, and the earlier it comes. */
export const DELIMITERS: readonly string[] = ['\t', ';', ',', '|'];

export function checkDelimiter(delimiter: unknown): void {
  if (typeof delimiter !== 'string' || !/^[^"\r\n\ufeff]+$/.test(delimiter)) {
    throw new RangeError('Expected a delimiter: text with no quote or line end in it');
  }
}
