import { isObject, wrongType } from '#core';

/** A misspelt option would otherwise change how data is read, in silence. */
export function checkOptions(options: unknown, known: readonly string[]): void {
  if (!isObject(options)) throw wrongType('an object of options', options);
  if (typeof options === 'function') throw wrongType('options, such as { struct }', options);
  const stray = Object.keys(options).find((key) => !known.includes(key));
  if (stray !== undefined) {
    throw new TypeError(`Unknown option "${stray}": expected ${known.join(', ')}`);
  }
}
