import { isObject } from '../base/classify.js';
import { MAX_NODES, tooMany } from '../base/limits.js';
import { Walk } from '../base/walk.js';
import { containerOf } from './container-of.js';
import { currentOf } from './drafts.js';
import { entriesOf } from './entries.js';
import { leafData } from './value-types.js';

/** The option of the functions that write out a whole value, repeating each shared part. */
export interface NodeLimit {
  /** The most nodes to write before throwing a `LimitError`. The default is 10,000,000. */
  readonly maxNodes?: number | undefined;
}

export function nodeLimit(options: NodeLimit | undefined): number {
  const limit = options?.maxNodes ?? MAX_NODES;
  if (typeof limit === 'number' && limit >= 0) return limit;
  throw new RangeError('Expected maxNodes to be a number from 0 up');
}

/** How large a value would be if nothing in it were shared. */
export interface Extent {
  nodes: number;
  leaves: number;
  /** The characters in its strings and string keys. */
  text: number;
  /** The characters in the string keys on the way to each leaf. */
  pathText: number;
}

function textIn(value: unknown): number {
  return typeof value === 'string' ? value.length : 0;
}

/** Measures `value`. A large shared part is visited once, however often it counts. */
export function measure(
  value: unknown,
  walk: Walk<Extent>,
  depth: number,
  open: typeof entriesOf = entriesOf,
): Extent {
  if (isObject(value)) value = currentOf(value);
  const own = containerOf(value);
  const data = own ? value : leafData(value);
  const container = data === value ? own : containerOf(data);
  if (!container) return { nodes: 1, leaves: 1, text: textIn(data), pathText: 0 };
  const known = walk.recall(value);
  if (known) return known;
  const [keys, values] = open(container, data as object);
  const start = walk.enter(depth, values.length);
  const total = { nodes: 1, leaves: values.length ? 0 : 1, text: 0, pathText: 0 };
  for (let index = 0; index < values.length; index++) {
    const key = container.kind === 'set' ? index : keys[index];
    if (!isObject(values[index]) && !isObject(key)) {
      // Most children are primitives, which need no call and no `Extent` of their own.
      total.nodes++;
      total.leaves++;
      total.text += textIn(values[index]) + textIn(key);
      total.pathText += textIn(key);
      continue;
    }
    walk.step(depth, keys[index]);
    const child = measure(values[index], walk, depth + 1, open);
    const inKey = isObject(key) ? measure(key, walk, depth + 1, open) : undefined;
    total.nodes += child.nodes + (inKey?.nodes ?? 0);
    total.leaves += child.leaves;
    total.text += child.text + (inKey?.text ?? textIn(key));
    total.pathText += child.pathText + child.leaves * textIn(key);
  }
  return walk.leave(start, total, value);
}

/**
 * Refuses a value that is too large, too deep or cyclic, before any work is done on it. A writer
 * passes `shownEntries` as `open`, since a transient field may well be all three.
 */
export function checkNodes(
  value: unknown,
  options: NodeLimit | undefined,
  open?: typeof entriesOf,
): Extent {
  const limit = nodeLimit(options);
  const extent = measure(value, new Walk(), 0, open);
  if (extent.nodes > limit) throw tooMany(limit, 'nodes (maxNodes)');
  return extent;
}
