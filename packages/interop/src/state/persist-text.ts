/** The text that redux-persist saves: an object of each slice's JSON. */
import { isObject, VarveError } from '#core';
import { FormatError } from '#formats/json';

/** redux-persist parses these two layers itself, and tells no transform if that fails. */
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

/** No text of `serialize` is shorter, and compression does not gain on one this short. */
const MIN_TEXT = 16;

/** Whether this could be our text, wrapped, packed or encrypted by a later transform. */
function mayHoldText(value: unknown): boolean {
  const isLong = (typeof value === 'string' || Array.isArray(value)) && value.length >= MIN_TEXT;
  return isLong || (isObject(value) && Object.values(value).some(mayHoldText));
}

/** The first of `keys` whose text a later transform has destroyed, as a filter does, with the error. */
export function destroyedSlice(text: string, keys: Set<unknown>): [string, VarveError] | undefined {
  if (typeof text !== 'string' || !text.startsWith('{"')) return undefined;
  for (const [key, json] of Object.entries<string>(JSON.parse(text))) {
    if (!keys.has(key) || json[0] === '"' || mayHoldText(JSON.parse(json))) continue;
    const advice = 'Put persistTransform last in transforms, after any that filter';
    return [key, new VarveError(`Expected the slice "${key}" to stay text. ${advice}`, [key])];
  }
  return undefined;
}
