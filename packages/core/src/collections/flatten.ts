import { checkLength } from '../base/limits.js';
import { Walk } from '../base/walk.js';
import { type Holds, type Kind, ownContainer } from '../containers/protocol.js';

/** The type of the values in `T` if it is a collection, or else `T`. */
export type Opened<T> = T extends Holds<Kind, unknown, infer V> ? V : T;

/** `Opened`, repeated at every level. `Levels` stops it at 8, since a recursive type never ends. */
export type Flattened<T, Levels extends 0[] = []> =
  T extends Holds<Kind, unknown, infer V>
    ? Levels['length'] extends 8
      ? never
      : Flattened<V, [...Levels, 0]>
    : T;

/**
 * The values in `root`, with each nested collection replaced by its values, up to `levels` deep.
 */
export function flattened(root: object, levels: number): unknown[] {
  const items: unknown[] = [];
  const walk = new Walk();
  let visits = 0;
  function visit(node: unknown, depth: number): void {
    const container = (depth === 0 || depth <= levels) && ownContainer(node);
    if (!container || container.kind === 'record') {
      items.push(node);
      return;
    }
    // Limits the total work, since a small value can hold one shared part 2^40 times.
    visits = checkLength(visits + container.size(node as object));
    walk.enter(depth, 0);
    container.walk(node as object, (value) => visit(value, depth + 1));
  }
  visit(root, 0);
  return items;
}
