import type { Accepted, Checked, PathLike } from './types.js';
import { write } from './write.js';

/**
 * A copy of `root` with `value` at `path`; `root` itself if that value is there already. Missing,
 * `null` and `undefined` steps become containers. It costs one write for each step: O(log n) in a
 * persistent container, and O(n) in a plain one.
 */
export function setIn<T, const P extends PathLike>(
  root: T,
  path: Checked<T, P>,
  value: Accepted<T, P>,
): T {
  return write(root, path, () => value) as T;
}
