import { wrongType } from '../base/describe.js';
import { MISSING } from '../containers/protocol.js';
import type { Checked, PathLike, Stored, Updater, UpdaterWithDefault } from './types.js';
import { write } from './write.js';

/**
 * A copy of `root` in which `updater` has replaced the value at `path`. Where there is none, it is
 * given `notSet`. If it returns what it was given, the result is `root`. It costs what `setIn` does.
 */
export function updateIn<T, const P extends PathLike>(
  root: T,
  path: Checked<T, P>,
  updater: Updater<T, P>,
): T;
export function updateIn<T, const P extends PathLike>(
  root: T,
  path: Checked<T, P>,
  notSet: Stored<T, P>,
  updater: UpdaterWithDefault<T, P>,
): T;
export function updateIn(root: unknown, path: unknown, second: unknown, third?: unknown): unknown {
  return updateAt(root, path, second, third);
}

/** `updateIn` without its types. The updater is the last argument that is given. */
export function updateAt(root: unknown, path: unknown, second: unknown, third: unknown): unknown {
  const updater = third ?? second;
  const notSet = third === undefined ? undefined : second;
  if (typeof updater !== 'function') throw wrongType('an updater function', updater);
  return write(root, path, (current) => {
    const given = current === MISSING ? notSet : current;
    const next = updater(given);
    return Object.is(next, given) ? current : next;
  });
}
