/** A stand-in for `hash` that is much cheaper on plain data, since it reads only some of each text. */
import { hasOwn, isPlainData, isValueObject, type Properties } from '../base/classify.js';
import { isPlainArray } from '../containers/drafts.js';
import { hashBelow, SEED } from './hash.js';

/** Past these, a value may be cyclic or share its parts. `hash` knows how to deal with that. */
const MAX_LEVELS = 32;
const MAX_CHILDREN = 5000;
/** Ids and names mostly lie at the top, and are short. */
const MAX_WHOLE_TEXT = 40;
const SAMPLED_CHARACTERS = 4;

/** How many more children the running sketch may read. A getter that calls back in has its own. */
let budget = 0;

/**
 * Equal values have the same sketch, or both have none. Anyone can make unequal ones collide, so a
 * table must fall back on `hash`.
 */
export function sketch(value: object): number | undefined {
  if (!isPlainArray(value) && !isSketched(value)) return undefined;
  const outer = budget;
  budget = MAX_CHILDREN;
  try {
    const sketched = sketchChildren(value, 0);
    return budget < 0 ? undefined : Math.imul(sketched ^ SEED, 0x9e3779b1) >> 2;
  } finally {
    budget = outer;
  }
}

function stir(word: number): number {
  const stirred = Math.imul(word, 0x85ebca6b);
  return stirred ^ (stirred >>> 15);
}

function sketchText(text: string, isWhole: boolean): number {
  let sum = text.length;
  const from = isWhole ? 0 : Math.max(sum - SAMPLED_CHARACTERS, 0);
  for (let at = from; at < text.length; at++) sum = ((sum << 5) + sum + text.charCodeAt(at)) | 0;
  return sum;
}

function sketchChild(value: unknown, level: number): number {
  if (typeof value === 'string')
    return sketchText(value, level < 2 && value.length <= MAX_WHOLE_TEXT);
  if (typeof value === 'number') return (value | 0) === value ? value : (value * 1009) | 0;
  if (typeof value === 'boolean') return value ? 1 : 2;
  if (value == null) return 3;
  if (level === MAX_LEVELS) budget = -1;
  if (budget < 0) return 0;
  const isOpen = typeof value === 'object' && (isPlainArray(value) || isSketched(value));
  return isOpen ? sketchChildren(value, level) : hashBelow(value, level);
}

function isSketched(value: object): boolean {
  return isPlainData(value) && !isValueObject(value);
}

function sketchChildren(value: object, level: number): number {
  let sum = 0;
  if (isPlainArray(value)) {
    budget -= value.length;
    for (let index = 0; index < value.length && budget >= 0; index++) {
      sum = stir(sum + sketchChild(value[index], level + 1) + 1);
    }
    return sum;
  }
  for (const key in value) {
    if (!hasOwn(value, key)) continue;
    budget--;
    sum = (sum + stir(sketchChild((value as Properties)[key], level + 1) + (key.length << 20))) | 0;
  }
  return sum;
}
