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
  /** The storage key, or that of a redux-persist slice at fault. Empty if there is no storage. */
  readonly key: string;
  /** The storage key that now holds the unread text, if this call reports such a copy. */
  readonly keptAs?: string | undefined;
}

export type Report = (error: unknown, failure: PersistFailure) => void;

type Legacy = (text: string, key: string) => unknown;

/** The options of `deserialize`, and where to report a failure. */
export interface PersistOptions<Type = StoredType> extends DeserializeOptions<Type> {
  /** Told of state that could not be read, and of a write held back. Default: `console.error`. */
  readonly onError?: Report | undefined;
  /**
   * Reads what the app saved before it used the adapter. For Zustand it makes `{ state, version }`
   * of the whole text. For redux-persist it makes one slice of that slice's JSON and key.
   */
  readonly legacy?: Legacy | CallableFunction | undefined;
}

/** `deserialize` with its options fixed. Wrong ones throw now, and never pass for damaged text. */
export function readerFor(options: DeserializeOptions<ListedType>): (text: string) => unknown {
  if (!isObject(options)) throw wrongType('an object of options', options);
  if (Array.isArray(options)) throw wrongType('options, as in { types }', options);
  const fixed = { types: itemsFrom(options.types), migrate: options.migrate } as DeserializeOptions;
  deserialize(serialize(null), fixed);
  return (text) => deserialize(text, fixed);
}

/** Whether `serialize` began this text. If it is damaged, it is still nothing for `legacy`. */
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
