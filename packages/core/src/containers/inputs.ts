/** Reading the arguments that collections are made from. */
import { isIterable, isObject } from '../base/classify.js';
import { wrongType } from '../base/describe.js';
import { checkLength } from '../base/limits.js';
import { containerOf, isKeyed, sourceContainerOf } from './container-of.js';
import { type Entries, entriesOf } from './entries.js';

/** A fresh array of the items of any iterable. Nothing gives none. */
export function itemsFrom(input: unknown): unknown[] {
  if (input == null) return [];
  if (!isIterable(input)) throw wrongType('an iterable', input);
  if (Array.isArray(input)) checkLength(input.length);
  return [...input];
}

/** As `concat` and `union` take their arguments: text, and what is no iterable, is one item. */
export function itemsOrItem(input: unknown): unknown[] {
  return isObject(input) && isIterable(input) ? itemsFrom(input) : [input];
}

/** The entries of a keyed container or an instance, or of an iterable of `[key, value]` pairs. */
export function entriesFrom(input: unknown): Entries {
  const container = sourceContainerOf(input);
  const iterableObject = container?.kind === 'object' && isIterable(input);
  if (isKeyed(container) && !iterableObject) return entriesOf(container, input as object);
  if (input == null) return [[], []];
  if (!isObject(input) || !isIterable(input)) throw wrongType('an object or entries', input);
  // Growing two long arrays would cost more than all the rest.
  const length = Array.isArray(input) ? checkLength(input.length) : 0;
  const keys = new Array<unknown>(length);
  const values = new Array<unknown>(length);
  let index = 0;
  for (const entry of input) {
    const pair =
      Array.isArray(entry) || containerOf(entry)?.kind !== 'list' ? entry : itemsFrom(entry);
    if (!Array.isArray(pair)) throw wrongType(`a [key, value] pair at index ${index}`, entry);
    keys[index] = pair[0];
    values[index++] = pair[1];
  }
  return [keys, values];
}
