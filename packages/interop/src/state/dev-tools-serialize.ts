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
  typeNameOf,
  valueTypeOf,
} from '#core';
import { type DeserializeOptions, FormatError, type ListedType, serialize } from '#formats/json';
import { readerFor } from './persist-options.js';
import { safeText } from './safe-text.js';

/** What the Redux DevTools extension takes as `serialize`. */
export interface DevToolsSerialize {
  readonly replacer: (key: string, value: unknown) => unknown;
  readonly reviver: (key: string, value: unknown) => unknown;
  /** A placeholder. The extension calls `reviver` only if this is set, but never uses its value. */
  readonly immutable: object;
}

/** The monitor shows an object's `data` under this label, and hides its other properties. */
const LABEL = '__serializedType__';
const STORED = '__varve__';
/**
 * Keys with a special meaning to the monitor, to jsan (the extension's serializer) or to `reviver`.
 */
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

/**
 * Whether jsan alone cannot restore this value. Besides varve's own values, that includes a native
 * Map or Set, whose contents skip the reviver, and a bigint, on which jsan throws.
 */
function needsReviver(value: unknown): boolean {
  if (isObject(value) && valueTypeOf(value)?.name !== undefined) return true;
  const container = containerOf(value);
  if (!container) return typeof value === 'bigint';
  if (container.kind === 'object') return hasOwn(value as object, STORED);
  return container.family.persistent ? !!ownContainer(value) : container.kind !== 'list';
}

/**
 * Sends each outermost varve value as `serialize` text, next to a copy for display. Reviving it
 * piece by piece would fail: jsan restores dates and `undefined` only after the reviver has run,
 * too late for a struct's validation or a Map's keys.
 */
function replacer(_: string, given: unknown): unknown {
  const value = currentOf(given);
  if (!needsReviver(value)) return value;
  const label = typeNameOf(ownContainer(value), value) ?? describe(value);
  try {
    const stored = serialize(value);
    return { [LABEL]: label, data: displayCopy(value), [STORED]: stored };
  } catch (error) {
    // Throwing here would break the app's dispatch. Keep the error, and throw it on import.
    const fault = String(error);
    const data = error instanceof FormatError ? displayCopy(value) : { fault };
    return { [LABEL]: label, data, [STORED]: { fault } };
  }
}

/**
 * Creates the `serialize` option for Redux DevTools. The monitor then shows the contents of varve
 * values, and an imported session has the same classes and key types. O(n) for each state sent.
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
