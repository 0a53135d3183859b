import { isObject, wrongType } from '#core';

/** Rejects unknown options, since a misspelt one would silently change how data is read. */
export function checkOptions(options: unknown, known: readonly string[]): void {
  if (!isObject(options)) throw wrongType('an object of options', options);
  if (typeof options === 'function') throw wrongType('options, such as { struct }', options);
  const stray = Object.keys(options).find((key) => !known.includes(key));
  if (stray !== undefined) {
    throw new TypeError(`Unknown option "${stray}": expected ${known.join(', ')}`);
  }
}
