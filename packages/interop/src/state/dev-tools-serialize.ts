import {
  containerOf,
  currentOf,
  describe,
  hasOwn,
  isObject,
  leafData,
  ownContainer,
  type Properties,
  shownEntries,
  toProperties,
  valueTypeOf,
} from '#core';
import { type DeserializeOptions, FormatError, type ListedType, serialize } from '#formats/json';
import { readerFor } from './persist-options.js';
import { safeText } from './safe-text.js';

/** What the Redux DevTools extension takes as `serialize`. */
export interface DevToolsSerialize {
  readonly replacer: (key: string, value: unknown) => unknown;
  readonly reviver: (key: string, value: unknown) => unknown;
  /** The extension calls `reviver` only if this is set. With our two functions, it never uses it. */
  readonly immutable: object;
}

/** The monitor shows an object's `data` under this label, and hides its other properties. */
const LABEL = '__serializedType__';
const STORED = '__varve__';
/** Keys that would be obeyed, by the monitor, by jsan or by us. */
const MARKERS: readonly unknown[] = [LABEL, STORED, '$jsan', '__proto__'];

/** A plain copy for people to read. Nothing is revived from it. */
function displayCopy(node: unknown): unknown {
  const value = leafData(node);
  const container = containerOf(value);
  if (!container) return typeof value === 'bigint' ? `${value}n` : value;
  const [keys, values] = shownEntries(container, value as object);
  for (let index = 0; index < values.length; index++) values[index] = displayCopy(values[index]);
  if (container.kind === 'list' || container.kind === 'set') return values;
  return keys.every((key) => typeof key === 'string' && !MARKERS.includes(key))
    ? toProperties(keys, values)
    : keys.map((key, index) => [displayCopy(key), values[index]]);
}

/** jsan revives what a native Map or Set holds without the reviver, and throws on a bigint. */
function needsReviver(value: unknown): boolean {
  if (isObject(value) && valueTypeOf(value)?.name !== undefined) return true;
  const container = containerOf(value);
  if (!container) return typeof value === 'bigint';
  if (container.kind === 'object') return hasOwn(value as object, STORED);
  return container.family.persistent ? !!ownContainer(value) : container.kind !== 'list';
}

/**
 * jsan restores dates and `undefined` only after the reviver has run, too late for a struct's
 * checks or a Map's keys. So each outermost value travels whole, as text, beside its view.
 */
function replacer(_: string, given: unknown): unknown {
  const value = currentOf(given);
  if (!needsReviver(value)) return value;
  const label = ownContainer(value)?.nameOf?.(value as object) ?? describe(value);
  try {
    const stored = serialize(value);
    return { [LABEL]: label, data: displayCopy(value), [STORED]: stored };
  } catch (error) {
    // A throw here would break the app's dispatch, so it waits for an import.
    const fault = String(error);
    const data = error instanceof FormatError ? displayCopy(value) : { fault };
    return { [LABEL]: label, data, [STORED]: { fault } };
  }
}

/**
 * The `serialize` option of Redux DevTools: the monitor shows our values by their contents, and an
 * imported session has the same classes and key types. O(n) for each state that is sent.
 */
export function devToolsSerialize(options: DeserializeOptions<ListedType> = {}): DevToolsSerialize {
  const read = readerFor(options);
  function reviver(_: string, value: unknown): unknown {
    if (!isObject(value) || !hasOwn(value, STORED)) return value;
    const stored = (value as Properties)[STORED];
    if (typeof stored === 'string') return read(stored);
    const fault = (stored as Properties | null)?.fault;
    throw new FormatError(`Expected a value that could be exported, got ${safeText(fault)}`);
  }
  return { replacer, reviver, immutable: {} };
}
