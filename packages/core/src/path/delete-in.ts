import { PathError } from '../base/errors.js';
import { MISSING } from '../containers/protocol.js';
import type { Checked, PathLike } from './types.js';
import { write } from './write.js';

/** The options of `deleteIn`. */
export interface DeleteOptions {
  /** Also remove each container that the delete leaves empty, except the root. */
  readonly prune?: boolean;
}

/**
 * A copy of `root` without the value at `path`; `root` itself if there is none. A list closes the
 * gap, and a Record's field goes back to its default. It costs what `setIn` does.
 */
export function deleteIn<T, const P extends PathLike>(
  root: T,
  path: Checked<T, P>,
  options?: DeleteOptions,
): T {
  const result = write(root, path, () => MISSING, !!options?.prune);
  if (result === MISSING) throw new PathError('Expected a key to delete, got the empty path');
  return result as T;
}
