import { isMissing, MISSING } from '../containers/protocol.js';
import { childOf } from './child.js';
import { each } from './each.js';
import { keysOf } from './keys.js';
import type { GetIn, PathLike, Suggested } from './types.js';

export function wildcardInRead(): TypeError {
  return new TypeError('Expected a path without `each`: use selectIn');
}

/** The value at `keys`, or `notSet`. */
export function follow(root: unknown, keys: readonly unknown[], notSet: unknown): unknown {
  let node = root;
  for (let depth = 0; depth < keys.length; depth++) {
    node = childOf(node, keys[depth]);
    if (isMissing(node)) {
      if (keys.includes(each)) throw wildcardInRead();
      return notSet;
    }
  }
  return node;
}

/**
 * The value at `path`, or `notSet` if any step is missing. Unexpected data never makes it throw. A
 * stored `null` or `undefined` counts as present. O(length of the path).
 */
export function getIn<T, const P extends PathLike>(
  root: T,
  path: P | NoInfer<Suggested<T, P>>,
): GetIn<T, P>;
export function getIn<T, const P extends PathLike, NotSet>(
  root: T,
  path: P | NoInfer<Suggested<T, P>>,
  notSet: NotSet,
): GetIn<T, P, NotSet>;
export function getIn(root: unknown, path: PathLike, notSet?: unknown): unknown {
  return follow(root, keysOf(path), notSet);
}

/** Whether there is a value at `path`, even `null` or `undefined`. O(length of the path). */
export function hasIn(root: unknown, path: PathLike): boolean {
  return follow(root, keysOf(path), MISSING) !== MISSING;
}

/** Like `getIn`, with each argument one literal key: nothing is parsed. O(number of keys). */
export function dig<T, const Keys extends readonly unknown[]>(
  root: T,
  ...keys: Keys
): GetIn<T, Keys> {
  return follow(root, keysOf(keys), undefined) as GetIn<T, Keys>;
}
