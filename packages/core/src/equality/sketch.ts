/**
 * A sketch is a cheap, weak hash of plain data or a record. It reads only part of a long string.
 */
import { hasOwn, isObject, isPlainData, isValueObject, type Properties } from '../base/classify.js';
import { currentOf, isPlainArray } from '../containers/drafts.js';
import { ownContainer } from '../containers/protocol.js';
import { hashBelow } from './hash.js';

/** A larger value may be cyclic or share its parts, so it is left to `hash`. */
const MAX_LEVELS = 32;
const MAX_CHILDREN = 5000;
/**
 * Short strings near the top, such as ids and names, are read whole. Of others, only the end is.
 */
const MAX_WHOLE_TEXT = 40;
const SAMPLED_CHARACTERS = 4;
/** Results keep to 30 bits, since Chromium allocates for each larger integer that a function returns. */
const SMALL = 2 ** 30 - 1;

/** How many more children the running sketch may read. A getter that calls back in has its own. */
let budget = 0;

/**
 * Equal values have the same sketch, or both have none. Anyone can make unequal ones collide, so a
 * table must fall back on `hash`.
 */
export function sketch(value: object): number | undefined {
  const outer = budget;
  budget = MAX_CHILDREN;
  try {
    const sketched = sketchChildren(value, 0);
    return budget < 0 ? undefined : sketched;
  } finally {
    budget = outer;
  }
}

function stir(word: number): number {
  const stirred = Math.imul(word, 0x85ebca6b);
  return (stirred ^ (stirred >>> 15)) & SMALL;
}

function sketchText(text: string, isWhole: boolean): number {
  let sum = text.length;
  const from = isWhole ? 0 : Math.max(sum - SAMPLED_CHARACTERS, 0);
  for (let at = from; at < text.length; at++) sum = ((sum << 5) + sum + text.charCodeAt(at)) | 0;
  return sum & SMALL;
}

function sketchChild(value: unknown, level: number): number {
  if (typeof value === 'string')
    return sketchText(value, level < 2 && value.length <= MAX_WHOLE_TEXT);
  if (typeof value === 'number') return ((value | 0) === value ? value : value * 1009) & SMALL;
  if (typeof value === 'boolean') return value ? 1 : 2;
  if (value == null) return 3;
  if (level === MAX_LEVELS) budget = -1;
  if (budget < 0) return 0;
  return (isObject(value) ? sketchChildren(value, level) : undefined) ?? hashBelow(value, level);
}

/** `undefined` for what is not an array, a plain object or a record. */
function sketchChildren(value: object, level: number): number | undefined {
  if (isPlainArray(value)) return sketchItems(value, level);
  if (isPlainData(value) && !isValueObject(value)) return sketchProperties(value, level);
  return ownContainer(value)?.kind === 'record'
    ? sketchProperties(currentOf(value) as Properties, level)
    : undefined;
}

function sketchItems(items: readonly unknown[], level: number): number {
  let sum = 0;
  budget -= items.length;
  for (let index = 0; index < items.length && budget >= 0; index++) {
    sum = stir(sum + sketchChild(items[index], level + 1) + 1);
  }
  return sum & SMALL;
}

function sketchProperties(object: Properties, level: number): number {
  let sum = 0;
  for (const key in object) {
    if (!hasOwn(object, key)) continue;
    budget--;
    sum = (sum + stir(sketchChild(object[key], level + 1) + (key.length << 20))) | 0;
  }
  return sum & SMALL;
}
