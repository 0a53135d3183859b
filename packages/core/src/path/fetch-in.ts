import { isObject } from '../base/classify.js';
import { MISSING } from '../containers/protocol.js';
import { childOf } from './child.js';
import { each } from './each.js';
import { wildcardInRead } from './get-in.js';
import { keysOf } from './keys.js';
import { notAContainer, stepError } from './step-error.js';
import type { GetIn, PathLike, Suggested } from './types.js';

/**
 * The value at `path`. If there is none, it throws a `PathError` that names the failed step, and
 * says whether the key was missing or the value was not a container. O(length of the path).
 */
export function fetchIn<T, const P extends PathLike>(
  root: T,
  path: P | NoInfer<Suggested<T, P>>,
): GetIn<T, P, never> {
  const keys = keysOf(path);
  let node: unknown = root;
  for (let depth = 0; depth < keys.length; depth++) {
    const child = childOf(node, keys[depth]);
    if (child === MISSING) {
      if (keys.includes(each)) throw wildcardInRead();
      throw stepError(keys, depth, isObject(node) ? 'the key is missing' : notAContainer(node));
    }
    node = child;
  }
  return node as GetIn<T, P, never>;
}
