/**
 * Rule 6: a struct is checked at the end, and no invalid one is ever in the result. Until then, code
 * that needs the value of an invalid one gets an unchecked copy. A recipe could store that, or a
 * struct made from it, so after the first such copy every struct that it assigns is checked again.
 */
import {
  type Container,
  type Entries,
  hasOwn,
  isMissing,
  MISSING,
  type Properties,
  putAll,
  sameItems,
} from '#core';

function copyWith(record: object, keys: unknown[], values: unknown[]): Properties {
  return Object.setPrototypeOf(putAll({ ...record }, keys, values), Object.getPrototypeOf(record));
}

/** Each write that is valid on its own still gets its conversion or default. */
export function uncheckedCopy(
  container: Container,
  record: object,
  keys: unknown[],
  values: unknown[],
): object {
  function written(target: object, at: number): Properties | undefined {
    try {
      return container.setAll(target, [keys[at]], [values[at]]) as Properties;
    } catch {
      return undefined;
    }
  }
  let withExtras = record;
  const fields: Entries = [[], []];
  keys.forEach((key, at) => {
    if (!hasOwn(record, key as string)) {
      withExtras = written(withExtras, at) ?? withExtras;
      return;
    }
    const value = written(record, at)?.[key as string] ?? values[at];
    fields[0].push(key);
    fields[1].push(isMissing(value) ? undefined : value);
  });
  return Object.freeze(copyWith(withExtras, ...fields));
}

/** `record`, if it is valid. A write checks only what differs, so this writes each field over a blank. */
export function checkedAgain(container: Container, record: object): object {
  const [keys, values] = [Object.keys(record), Object.values(record)];
  const blank = copyWith(
    record,
    keys,
    keys.map(() => MISSING),
  );
  const checked = keys.length > 0 ? container.setAll(blank, keys, values) : record;
  return sameItems(values, Object.values(checked)) ? record : checked;
}
