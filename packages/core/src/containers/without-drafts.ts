import { isObject } from '../base/classify.js';
import { LimitError } from '../base/errors.js';
import type { Walk } from '../base/walk.js';
import { containerOf } from './container-of.js';
import { currentOf, isDraft } from './drafts.js';
import { entriesOf } from './entries.js';

function visit(node: object, walk: Walk<object>, depth: number): object {
  if (isDraft(node)) return currentOf(node);
  const container = containerOf(node);
  if (!container) return node;
  const known = walk.recall(node);
  if (known) return known;
  const [keys, values] = entriesOf(container, node);
  const start = walk.enter(depth, values.length);
  const hasNewKeys = container.kind === 'map' && visitAll(keys, walk, depth + 1);
  const isChanged = visitAll(values, walk, depth + 1) || hasNewKeys;
  return walk.leave(start, isChanged ? container.build(node, keys, values) : node, node);
}

/** Replaces the parts in place, and tells whether any has changed. */
function visitAll(parts: unknown[], walk: Walk<object>, depth: number): boolean {
  let isChanged = false;
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index];
    if (!isObject(part)) continue;
    parts[index] = visit(part, walk, depth);
    isChanged ||= parts[index] !== part;
  }
  return isChanged;
}

/**
 * `value`, or a copy in which each draft is its current value, for a result that must outlive the
 * recipe. What is cyclic or too deep to copy stays as it is. O(n). Calls that share a `walk`
 * look at a large shared part once.
 */
export function withoutDrafts<T>(value: T, walk: Walk<object>): T {
  if (!isObject(value)) return value;
  try {
    return visit(value, walk, 0) as T;
  } catch (error) {
    if (error instanceof LimitError) return value;
    throw error;
  }
}
