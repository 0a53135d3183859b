import { isObject } from './classify.js';
import { containerOf } from './containers/container-of.js';
import { entriesOf } from './entries.js';
import { MAX_NODES, tooMany } from './limits.js';
import { Walk } from './walk.js';

/** The option of the functions that spell out a value, in which one shared part may recur. */
export interface NodeLimit {
  /** The most nodes to spell out before a `LimitError`. The default is 10,000,000. */
  readonly maxNodes?: number | undefined;
}

export function nodeLimit(options: NodeLimit | undefined): number {
  const limit = options?.maxNodes ?? MAX_NODES;
  if (typeof limit === 'number' && limit >= 0) return limit;
  throw new RangeError('Expected maxNodes to be a number from 0 up');
}

/**
 * How many nodes `value` would have if nothing in it were shared. It takes time only for the nodes
 * that there are, and none for the heavy ones that `walk` has counted before.
 */
export function countNodes(
  value: unknown,
  walk: Walk<number> = new Walk(),
  depth = 0,
  open: typeof entriesOf = entriesOf,
): number {
  const container = containerOf(value);
  if (!container) return 1;
  const known = walk.recall(value);
  if (known !== undefined) return known;
  const [keys, values] = open(container, value as object);
  const start = walk.enter(depth, values.length);
  let count = 1;
  for (let index = 0; index < values.length; index++) {
    const key = keys[index];
    walk.step(depth, key);
    count += isObject(values[index]) ? countNodes(values[index], walk, depth + 1, open) : 1;
    if (container.kind === 'map' && isObject(key)) count += countNodes(key, walk, depth + 1, open);
  }
  return walk.leave(start, count, value);
}

/**
 * Refuses a value that is too large, too deep or cyclic, before any work is done on it. A writer
 * passes `shownEntries` as `open`, since a transient field may well be all three.
 */
export function checkNodes(
  value: unknown,
  options: NodeLimit | undefined,
  open?: typeof entriesOf,
): void {
  const limit = nodeLimit(options);
  if (countNodes(value, undefined, 0, open) > limit) throw tooMany(limit, 'nodes (maxNodes)');
}
