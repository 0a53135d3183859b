/** Reading the arguments that collections are made from. */

import { isIterable, isObject } from '../base/classify.js';
import { wrongType } from '../base/describe.js';
import { checkLength } from '../base/limits.js';
import { containerOf, isKeyed, sourceContainerOf } from './container-of.js';
import { isDraft } from './drafts.js';
import { type Entries, entriesOf } from './entries.js';
import { ownContainer } from './protocol.js';

/** A new array of the items of any iterable. It is empty for `null` and `undefined`. */
export function itemsFrom(input: unknown): unknown[] {
  if (input == null) return [];
  if (!isIterable(input)) throw wrongType('an iterable', input);
  if (Array.isArray(input)) checkLength(input.length);
  // A draft iterates as a native Map or Set would. Its table has the order of its current value.
  const container = isDraft(input) && ownContainer(input);
  if (!container) return [...input];
  const [keys, values] = entriesOf(container, input);
  return container.kind === 'map' ? keys.map((key, index) => [key, values[index]]) : values;
}

/** Like `itemsFrom`, but it also takes an array-like object, provided that no index is missing. */
export function itemsOrIndexed(input: unknown): unknown[] {
  if (!isObject(input) || isIterable(input)) return itemsFrom(input);
  const items: unknown[] = [];
  const indexed = input as ArrayLike<unknown>;
  while (items.length in indexed) checkLength(items.push(indexed[items.length]));
  return items.length === indexed.length ? items : itemsFrom(input);
}

/** Up to `count` items of an iterable, which may be endless. */
export function firstItems(input: unknown, count: number): unknown[] {
  if (!isIterable(input)) throw wrongType('an iterable', input);
  if (isDraft(input)) return itemsFrom(input).slice(0, count);
  if (Array.isArray(input)) return input.slice(0, count);
  const items: unknown[] = [];
  if (count) for (const item of input) if (items.push(item) === count) break;
  return items;
}

/** Reads an argument of `concat` or `union`. A string or a non-iterable counts as one item. */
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
  let skipped = 0;
  for (const entry of input) {
    // As in `[isAdmin && ['role', 'admin']]`.
    if (entry == null || entry === false) {
      skipped++;
      continue;
    }
    const pair =
      Array.isArray(entry) || containerOf(entry)?.kind !== 'list' ? entry : itemsFrom(entry);
    if (!Array.isArray(pair))
      throw wrongType(`a [key, value] pair at index ${index + skipped}`, entry);
    keys[index] = pair[0];
    values[index++] = pair[1];
  }
  if (skipped) keys.length = values.length = index;
  return [keys, values];
}
