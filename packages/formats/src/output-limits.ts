import { checkNodes, type NodeLimit, shownEntries, tooMany } from '#core';

/** Just under the lowest maximum string length of any engine. */
const MAX_TEXT = 500_000_000;

export function checkTextLength(length: number): void {
  if (length > MAX_TEXT) throw tooMany(MAX_TEXT, 'characters of output');
}

/** Refuses a value that is too large or cyclic, before any of it is written. */
export function checkWritable(value: unknown, options: NodeLimit | undefined): void {
  checkTextLength(checkNodes(value, options, shownEntries).text);
}
