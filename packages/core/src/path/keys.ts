import { MAX_DEPTH, tooDeep } from '../base/limits.js';
import { ownContainer } from '../containers/protocol.js';
import { parsePath } from './parse.js';

/** A `Path` from any copy of varve holds its `Steps` here. */
export const STEPS: unique symbol = Symbol.for('varve.path');

export interface Steps {
  readonly keys: readonly unknown[];
  /** Whether it was parsed from text. Only then does a write create a list for a numeric key. */
  readonly fromText: boolean;
}

const MAX_CACHED_PATHS = 1000;
const MAX_CACHED_LENGTH = 200;
// Not a `BoundedCache`: this one starts over when it is full, and `getIn` has no bytes to spare.
const cache = /* @__PURE__ */ new Map<string, readonly unknown[]>();

function parseCached(text: string): readonly unknown[] {
  const known = cache.get(text);
  if (known !== undefined) return known;
  if (text.length > MAX_CACHED_LENGTH) return parsePath(text);
  // A copy, since a slice of a huge string would keep all of that alive.
  const copy = `${text} `.slice(0, -1);
  const keys = parsePath(copy);
  if (cache.size >= MAX_CACHED_PATHS) cache.clear();
  cache.set(copy, keys);
  return keys;
}

/** The keys of any form of path. The array may be shared: never hand it out, nor change it. */
export function keysOf(path: unknown): readonly unknown[] {
  if (typeof path === 'string') return parseCached(path);
  const keys = Array.isArray(path) ? path : (stepsOf(path)?.keys ?? listKeys(path));
  if (keys.length > MAX_DEPTH) throw tooDeep();
  return keys;
}

export function isFromText(path: unknown): boolean {
  return typeof path === 'string' || (!Array.isArray(path) && !!stepsOf(path)?.fromText);
}

function stepsOf(path: unknown): Steps | undefined {
  return (path as { [STEPS]?: Steps } | undefined)?.[STEPS];
}

function listKeys(path: unknown): unknown[] {
  if (ownContainer(path)?.kind === 'list') return [...(path as Iterable<unknown>)];
  throw new TypeError('Expected a path: text, a list of keys, or the result of path()');
}
