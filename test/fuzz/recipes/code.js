/** Steps are snippets of code, so a failing recipe is printed from the text that ran. */
import * as varve from 'varve';
import { CLASSES } from './kinds.js';

/**
 * What spreads and `map` make of a draft: native copies, `depth` levels down. A list or map gains
 * a second copy of its first item, which has no old item to take its kinds from.
 */
function respread(draft, depth, isRange) {
  if (depth === 0 || typeof draft !== 'object') return draft;
  const copy = (child, key) => respread(child, depth - 1, key === 'range');
  if (Array.isArray(draft)) return [...draft.map(copy), ...draft.slice(0, 1).map(copy)];
  if (draft.add) return new Set(draft);
  if (draft.entries) {
    const entries = [...draft];
    if (entries.length) entries.push(['z', entries[0][1]]);
    return new Map(entries.map(([key, child]) => [key, copy(child)]));
  }
  if (!isRange && Object.getPrototypeOf(draft) !== Object.prototype) return draft;
  return Object.fromEntries(Object.entries(draft).map(([key, child]) => [key, copy(child, key)]));
}

/** The item that a method of arrays passes to its callback at `index`. */
function itemPassed(list, method, index) {
  let passed;
  list[method]((item, at) => {
    if (at === index) passed = item;
    return method === 'every';
  });
  return passed;
}

const { Map: PersistentMap, Set: PersistentSet, List, SortedMap, SortedSet } = varve;
const NAMES = {
  ...{ PersistentMap, PersistentSet, List, SortedMap, SortedSet, respread, itemPassed },
  ...{ compare: varve.compare, current: varve.current, getIn: varve.getIn },
  ...{ original: varve.original, hash: varve.hash },
  ...CLASSES,
};

const compiled = new Map();

export function run(code, target, key, value) {
  if (!compiled.has(code)) {
    const body = `'use strict'; return (target, key, value) => ${code}`;
    compiled.set(code, new Function(...Object.keys(NAMES), body)(...Object.values(NAMES)));
  }
  return compiled.get(code)(target, key, value);
}

/** `code` with texts in the place of its parameters. */
export function print(code, texts) {
  return code
    .replace(/(?<!\w\.?)(target|key|value)\b/g, (name) => texts[name] ?? name)
    .replace(/(?<=[\w)])\["(\w+)"\]/g, '.$1');
}
