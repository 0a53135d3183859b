import { at } from '../base/describe.js';
import { PathError } from '../base/errors.js';
import { relocated } from '../base/validation-error.js';
import { containerAt } from '../containers/container-of.js';
import { notAContainer } from '../path/step-error.js';
import type { Checked, PathLike, Stored } from '../path/types.js';
import { emptyUnder, isVacant, write } from '../path/write.js';
import { mergeAll } from './merge.js';
import { mergeAllDeep } from './merge-deep.js';
import type { DeepSource, Source } from './types.js';

/** `mergeIn` and `mergeDeepIn` without their types. */
export function mergeAt(root: unknown, path: unknown, sources: unknown[], deep: boolean): unknown {
  return write(root, path, (current, parent, keys) => {
    const target = isVacant(current) ? emptyUnder(parent, false) : current;
    if (!containerAt(target)) {
      throw new PathError(`Cannot merge ${at(keys)}: ${notAContainer(target)}`, [...keys]);
    }
    try {
      const merged = (deep ? mergeAllDeep : mergeAll)(target, sources);
      return merged === target ? current : merged;
    } catch (error) {
      throw relocated(error, keys);
    }
  });
}

/**
 * A copy of `root` with `merge` applied at `path`. If nothing is there, it starts from an empty
 * object or Map, to match the parent.
 */
export function mergeIn<T, const P extends PathLike>(
  root: T,
  path: Checked<T, P>,
  ...sources: Source<Stored<T, P>>[]
): T {
  return mergeAt(root, path, sources, false) as T;
}

/** Like `mergeIn`, but applies `mergeDeep` at `path`. */
export function mergeDeepIn<T, const P extends PathLike>(
  root: T,
  path: Checked<T, P>,
  ...sources: DeepSource<Stored<T, P>>[]
): T {
  return mergeAt(root, path, sources, true) as T;
}
