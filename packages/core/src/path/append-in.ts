import { at, describe } from '../base/describe.js';
import { PathError } from '../base/errors.js';
import { containerOf } from '../containers/container-of.js';
import type { Appendable, Checked, PathLike } from './types.js';
import { emptyUnder, isVacant, write } from './write.js';

/**
 * A copy of `root` with `values` added to the end of the list at `path`. Where there is none yet,
 * it makes an array or List to match the parent. It costs what `setIn` does.
 */
export function appendIn<T, const P extends PathLike>(
  root: T,
  path: Checked<T, P>,
  ...values: Appendable<T, P>[]
): T {
  return write(root, path, (current, parent, keys) => {
    const list = isVacant(current) ? emptyUnder(parent, true) : (current as object);
    const container = containerOf(list);
    if (container?.kind !== 'list') {
      throw new PathError(`Expected a list ${at(keys)}, got ${describe(list)}`, [...keys]);
    }
    return values.length ? container.insert(list, container.size(list), values) : current;
  }) as T;
}
