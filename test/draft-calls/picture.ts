/** Spells a value out with the kind of every part, without the help of `equals`. */
import { current, isDraft, List, Record } from 'varve';
import { leniently } from './subjects.js';

/** A message may name what it was given, and a List's draft looks like an array. */
const withoutKindNames = (text) =>
  text.replace(/(got|received) (an instance of )?[\w ]+/g, '$1').replaceAll('Persistent', '');

function childrenOf(value) {
  if (value instanceof Error) return [value.message, value.path];
  if (!Record.isRecord(value) && Symbol.iterator in value) {
    return 'get' in value && !List.isList(value) ? [...value.entries()].flat() : [...value];
  }
  return Reflect.ownKeys(value).flatMap((key) => [key, value[key]]);
}

/** A draft is drawn as its current value. `onObject` meets each draft, and each object outside of one. */
export function picture(value, onObject = (_object, _isDraft) => {}) {
  if (typeof value === 'function') return 'function';
  if (typeof value === 'string') return JSON.stringify(withoutKindNames(value));
  if (Object(value) !== value) return String(value);
  onObject(value, isDraft(value));
  if (isDraft(value)) return picture(leniently(() => current(value)));
  const children = childrenOf(value).map((child) => picture(child, onObject));
  return `${Object.getPrototypeOf(value)?.constructor.name}(${children})`;
}
