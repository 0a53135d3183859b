/** The text that redux-persist saves: an object of each slice's JSON. */
import { isObject, VarveError } from '#core';
import { FormatError } from '#formats/json';

/**
 * Checks that the text and each slice in it are valid JSON. redux-persist parses both itself, and
 * does not tell a transform when that fails.
 */
export function checkPersistText(text: string): string {
  try {
    const slices: unknown = JSON.parse(text);
    if (!isObject(slices) || Array.isArray(slices)) throw new TypeError('Expected an object');
    for (const slice of Object.values(slices)) JSON.parse(slice);
    return text;
  } catch (cause) {
    throw Object.assign(new FormatError('Expected a text that redux-persist wrote'), { cause });
  }
}

/** `serialize` never writes a shorter text, and compression does not shrink one this short. */
const MIN_TEXT = 16;

/** Whether this could be our text, wrapped, packed or encrypted by a later transform. */
function mayHoldText(value: unknown): boolean {
  const isLong = (typeof value === 'string' || Array.isArray(value)) && value.length >= MIN_TEXT;
  return isLong || (isObject(value) && Object.values(value).some(mayHoldText));
}

/**
 * Finds the first slice in `keys` whose text was destroyed by a later transform, such as a filter.
 * Returns its key and an error.
 */
export function destroyedSlice(text: string, keys: Set<unknown>): [string, VarveError] | undefined {
  if (typeof text !== 'string' || !text.startsWith('{"')) return undefined;
  for (const [key, json] of Object.entries<string>(JSON.parse(text))) {
    if (!keys.has(key) || json[0] === '"' || mayHoldText(JSON.parse(json))) continue;
    const advice = 'Put persistTransform last in transforms, after any that filter';
    return [key, new VarveError(`Expected the slice "${key}" to stay text. ${advice}`, [key])];
  }
  return undefined;
}
