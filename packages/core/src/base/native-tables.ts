/** The limits of the engine's own Map and Set. */

/** V8's limit for a native Map or Set. */
export const MAX_TABLE_SIZE: number = 2 ** 24 - 1;

/** V8 hashes a longer string by its length alone. */
const MAX_HASHED_LENGTH = 16_383;

/** A string that a native Map finds quickly, by a cached hash that JavaScript cannot read. */
export function isShortText(value: unknown): value is string {
  return typeof value === 'string' && value.length <= MAX_HASHED_LENGTH;
}
