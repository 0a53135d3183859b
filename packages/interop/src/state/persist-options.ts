import { isObject, itemsFrom, wrongType } from '#core';
import {
  type DeserializeOptions,
  deserialize,
  type ListedType,
  type StoredType,
  serialize,
} from '#formats/json';

/** Where saving or loading failed. */
export interface PersistFailure {
  /**
   * The storage key, or the key of the redux-persist slice that failed. Empty if there is no
   * storage.
   */
  readonly key: string;
  /** If the unreadable text was copied, the storage key of the copy. */
  readonly keptAs?: string | undefined;
}

export type Report = (error: unknown, failure: PersistFailure) => void;

type Legacy = (text: string, key: string) => unknown;

/** The options of `deserialize`, and where to report a failure. */
export interface PersistOptions<Type = StoredType> extends DeserializeOptions<Type> {
  /**
   * Called when saved state cannot be read, or a write is blocked. The default is `console.error`.
   */
  readonly onError?: Report | undefined;
  /**
   * Reads state that the app saved before it used this adapter. For Zustand, it receives the whole
   * text and returns `{ state, version }`. For redux-persist, it receives one slice's JSON and key,
   * and returns the slice.
   */
  readonly legacy?: Legacy | CallableFunction | undefined;
}

/**
 * Binds `deserialize` to its options. Invalid options throw now, so that they are not mistaken for
 * damaged text later.
 */
export function readerFor(options: DeserializeOptions<ListedType>): (text: string) => unknown {
  if (!isObject(options)) throw wrongType('an object of options', options);
  if (Array.isArray(options)) throw wrongType('options, as in { types }', options);
  const fixed = { types: itemsFrom(options.types), migrate: options.migrate } as DeserializeOptions;
  deserialize(serialize(null), fixed);
  return (text) => deserialize(text, fixed);
}

/**
 * Whether the text starts like the output of `serialize`. Even if damaged, it never goes to
 * `legacy`.
 */
export function isSerializedText(text: unknown): text is string {
  return typeof text === 'string' && /^\s*\{\s*"varve"\s*:/.test(text);
}

export function legacyOf({ legacy }: PersistOptions<unknown>): Legacy | undefined {
  if (legacy === undefined || typeof legacy === 'function') return legacy as Legacy | undefined;
  throw wrongType('legacy to be a function', legacy);
}

export function reporterFor({ onError = log }: PersistOptions<unknown>): Report {
  if (typeof onError !== 'function') throw wrongType('onError to be a function', onError);
  return onError;
}

function log(error: unknown, { key, keptAs }: PersistFailure): void {
  const copy = keptAs === undefined ? '' : ` Its text is kept as "${keptAs}".`;
  const failed = key ? `load or save "${key}"` : 'reach its storage';
  console.error(`varve could not ${failed}.${copy}`, error);
}
