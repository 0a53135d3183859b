import { checkLength } from '../base/limits.js';
import { Walk } from '../base/walk.js';
import { type Holds, type Kind, ownContainer } from '../containers/protocol.js';

/** What is left of a `T` when one level of collection is taken off. */
export type Opened<T> = T extends Holds<Kind, unknown, infer V> ? V : T;

/** The same for all levels. `Levels` counts them, since a recursive type has no last one. */
export type Flattened<T, Levels extends 0[] = []> =
  T extends Holds<Kind, unknown, infer V>
    ? Levels['length'] extends 8
      ? never
      : Flattened<V, [...Levels, 0]>
    : T;

/** The values in `root`, with those that are collections opened, `levels` down. */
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
    // A part that is shared 2^40 times must not be opened as often.
    visits = checkLength(visits + container.size(node as object));
    walk.enter(depth, 0);
    container.walk(node as object, (value) => visit(value, depth + 1));
  }
  visit(root, 0);
  return items;
}
