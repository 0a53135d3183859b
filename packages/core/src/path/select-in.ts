import { MAX_NODES, tooMany } from '../base/limits.js';
import { containerAt } from '../containers/container-of.js';
import { entriesOf } from '../containers/entries.js';
import { MISSING } from '../containers/protocol.js';
import { childOf } from './child.js';
import { each } from './each.js';
import { keysOf } from './keys.js';
import type { GetIn, PathLike } from './types.js';

function matchesOf(node: unknown, key: unknown): unknown[] {
  if (key !== each) {
    const child = childOf(node, key);
    return child === MISSING ? [] : [child];
  }
  const container = containerAt(node);
  return container ? entriesOf(container, node as object)[1] : [];
}

/**
 * Throws if a path matches too much, before any work is done. With several wildcards, a small value
 * that shares its parts can have billions of matches, so this counts them without listing them.
 */
export function checkFanOut(root: unknown, keys: readonly unknown[]): void {
  const last = keys.lastIndexOf(each);
  if (keys.indexOf(each) === last) return;
  let routes = new Map<unknown, number>([[root, 1]]);
  for (let depth = 0; depth <= last; depth++) {
    const next = new Map<unknown, number>();
    let total = 0;
    for (const [node, count] of routes) {
      for (const child of matchesOf(node, keys[depth])) {
        total += count;
        if (depth < last && typeof child === 'object')
          next.set(child, count + (next.get(child) ?? 0));
      }
    }
    // Each match still has the rest of the path to go.
    const steps = total * Math.max(keys.length - depth - 1, 1);
    if (steps > MAX_NODES) throw tooMany(MAX_NODES, 'steps', keys.slice(0, depth + 1));
    routes = next;
  }
}

/** Every value that `path` matches, in order, where `each` stands for all children. O(matches). */
export function selectIn<T, const P extends PathLike>(root: T, path: P): GetIn<T, P, never>[] {
  const keys = keysOf(path);
  checkFanOut(root, keys);
  let matches: unknown[] = [root];
  for (const key of keys) {
    const next: unknown[] = [];
    for (const node of matches) for (const child of matchesOf(node, key)) next.push(child);
    matches = next;
  }
  return matches as GetIn<T, P, never>[];
}
