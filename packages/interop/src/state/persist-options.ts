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
  /** The storage key, or for an error in one redux-persist slice, that slice's key. */
  readonly key: string;
  /** The storage key that now holds the unread text, if this call reports such a copy. */
  readonly keptAs?: string | undefined;
}

export type Report = (error: unknown, failure: PersistFailure) => void;

/** The options of `deserialize`, and where to report a failure. */
export interface PersistOptions<Type = StoredType> extends DeserializeOptions<Type> {
  /** Told of state that could not be read, and of a write held back. Default: `console.error`. */
  readonly onError?: Report | undefined;
}

/** `deserialize` with its options fixed. Wrong ones throw now, and never pass for damaged text. */
export function readerFor(options: DeserializeOptions<ListedType>): (text: string) => unknown {
  if (!isObject(options)) throw wrongType('an object of options', options);
  if (Array.isArray(options)) throw wrongType('options, as in { types }', options);
  const fixed = { types: itemsFrom(options.types), migrate: options.migrate } as DeserializeOptions;
  deserialize(serialize(null), fixed);
  return (text) => deserialize(text, fixed);
}

export function reporterFor({ onError = log }: PersistOptions<unknown>): Report {
  if (typeof onError !== 'function') throw wrongType('onError to be a function', onError);
  return onError;
}

function log(error: unknown, { key, keptAs }: PersistFailure): void {
  const copy = keptAs === undefined ? '' : ` Its text is kept as "${keptAs}".`;
  console.error(`varve could not load or save "${key}".${copy}`, error);
}
