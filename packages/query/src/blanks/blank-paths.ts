import { containerOf, entriesOf, MAX_NODES, tooMany, Walk } from '#core';
import { isBlank } from './is-blank.js';

/** The tree of keys that lead to blanks. A part that the value shares has one shared trail. */
interface Trail {
  readonly branches: [key: unknown, trail: Trail][];
  /** How many paths it stands for, and how many keys they have in all. */
  paths: number;
  keys: number;
}

function trailOf(node: unknown, walk: Walk<Trail>, depth: number): Trail {
  const known = walk.recall(node);
  if (known) return known;
  const trail: Trail = { branches: [], paths: isBlank(node) ? 1 : 0, keys: 0 };
  const container = containerOf(node);
  if (!container) return trail;
  const [keys, values] = entriesOf(container, node as object);
  const start = walk.enter(depth, values.length);
  for (let index = 0; index < values.length; index++) {
    walk.step(depth, keys[index]);
    const child = trailOf(values[index], walk, depth + 1);
    if (child.paths) trail.branches.push([keys[index], child]);
    trail.paths += child.paths;
    trail.keys += child.keys + child.paths;
  }
  return walk.leave(start, trail, node);
}

/**
 * The path of every blank in `root`, as arrays of keys, in order. It is a `LimitError` if they
 * would hold over 10,000,000 keys in all. Linear in the sizes of `root` and the result.
 */
export function blankPaths(root: unknown): unknown[][] {
  const trail = trailOf(root, new Walk(), 0);
  if (trail.keys > MAX_NODES) throw tooMany(MAX_NODES, 'keys in the paths of blanks');
  const paths: unknown[][] = [];
  const path: unknown[] = [];
  function collect({ branches }: Trail): void {
    if (!branches.length) paths.push([...path]);
    for (const [key, child] of branches) {
      path.push(key);
      collect(child);
      path.pop();
    }
  }
  if (trail.paths) collect(trail);
  return paths;
}
