import { isObject } from '../base/classify.js';
import { Walk } from '../base/walk.js';
import { currentOf } from './drafts.js';
import { entriesOf } from './entries.js';
import type { Container } from './protocol.js';

/** Makes the new form of `source` from its children, which are converted already. */
export type Rebuild = (
  container: Container,
  source: object,
  keys: unknown[],
  values: unknown[],
  changed: boolean,
  where: () => unknown[],
) => unknown;

/**
 * Rebuilds, from the leaves up, every container that `open` returns a table for. Keys stay as they
 * are. A draft that is not opened is replaced by its current value.
 */
export function convert(
  root: unknown,
  open: (value: object) => Container | undefined,
  rebuild: Rebuild,
): unknown {
  const walk = new Walk<unknown>();
  let here = 0;
  const where = (): unknown[] => walk.pathTo(here);

  function visit(node: object, depth: number): unknown {
    const container = open(node);
    if (!container) return currentOf(node);
    const known = walk.recall(node);
    if (known !== undefined) return known;
    const [keys, values] = entriesOf(container, node);
    const start = walk.enter(depth, values.length);
    let changed = false;
    for (let index = 0; index < values.length; index++) {
      const child = values[index];
      if (!isObject(child)) continue;
      walk.step(depth, keys[index]);
      values[index] = visit(child, depth + 1);
      changed ||= values[index] !== child;
    }
    here = depth;
    return walk.leave(start, rebuild(container, node, keys, values, changed, where), node);
  }

  return isObject(root) ? visit(root, 0) : root;
}
