/** The constants of docs/stored-format.md. Stored texts depend on them, so none may ever change. */

/**
 * The newest format version. Each text uses the lowest that it can, so older readers can open it.
 */
export const VERSION = 2;

export const LIST = 'L';
export const MAP = 'M';
export const SET = 'S';
/** These two came with version 2. */
export const SORTED_MAP = 'SM';
export const SORTED_SET = 'SS';
export const ARRAY = 'a';
export const NATIVE_MAP = 'm';
export const NATIVE_SET = 's';
/** An object without a prototype. */
export const BARE_OBJECT = 'o';
export const OPEN_STRUCT = 'O';

/** In the table of types: a Record, struct or registered class, which the reader has to list. */
export const LISTED = 'listed';
/** In the table of types: one from `structFrom`, which the table describes in full. */
export const DYNAMIC = 'dynamic';
/** In the table of types: a registered class that is stored through `toData` and `fromData`. */
export const LEAF = 'leaf';
