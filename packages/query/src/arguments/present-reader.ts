import {
  childOf,
  hasImmutableBrand,
  isMissing,
  isObject,
  isPlain,
  isStructContainer,
  keysOf,
  MISSING,
  ownContainer,
  quickReaderOf,
  type Reader,
} from '#core';

/**
 * Like `quickReaderOf`, but gives `MISSING` if an item lacks the path. A Record or struct always
 * has all its fields, so a field that is `undefined` counts as missing. So does an `undefined` with
 * which a struct padded a tuple.
 */
export function presentReader(selector: unknown): Reader {
  const read = quickReaderOf(selector, MISSING);
  if (typeof selector === 'function') return read;
  const keys = keysOf(selector);
  return (item) => {
    const value = read(item);
    return value === undefined && endsInField(item, keys) ? MISSING : value;
  };
}

/** Whether the last of `keys` is read from a record, or from an array inside one. */
function endsInField(item: unknown, keys: readonly unknown[]): boolean {
  let holder = item;
  let isInsideRecord = false;
  for (let depth = 0; depth < keys.length - 1; depth++) {
    isInsideRecord ||= isRecord(holder);
    holder = childOf(holder, keys[depth]);
  }
  if (Array.isArray(holder)) return isInsideRecord;
  return isRecord(holder) && !hasDefault(holder as object, keys.at(-1));
}

/** Whether a Record's field has a default, so that its `undefined` was stored on purpose. */
function hasDefault(record: object, key: unknown): boolean {
  const container = ownContainer(record);
  // A struct replaces `undefined` by the default.
  if (!container || isStructContainer(container)) return false;
  const name = typeof key === 'number' ? `${key}` : key;
  if (isMissing(container.get(record, name, MISSING))) return false;
  return childOf(container.remove(record, name), name) !== undefined;
}

function isRecord(value: unknown): boolean {
  if (!isObject(value) || isPlain(value)) return false;
  return ownContainer(value)?.kind === 'record' || hasImmutableBrand(value, 'RECORD');
}
