import { COMPILE_AFTER } from '../base/code-generation.js';
import { isMissing, MISSING } from '../containers/protocol.js';
import { compileRead } from './compile-read.js';
import { each } from './each.js';
import { follow, wildcardInRead } from './get-in.js';
import { keysOf } from './keys.js';
import type { Reader } from './selector.js';
import type { GetIn, PathLike } from './types.js';

/** Reads the path `P` of any root, as `getIn` does. */
export interface Getter<P> {
  <T>(root: T): GetIn<T, P>;
  <T, NotSet>(root: T, notSet: NotSet): GetIn<T, P, NotSet>;
}

/**
 * A function that answers as `getIn(root, path, notSet)` does, and much faster once it has been
 * called often. It may generate code: see `disableCodeGeneration`.
 */
export function getter<const P extends PathLike>(path: P): Getter<P> {
  const keys = [...keysOf(path)];
  if (keys.includes(each)) throw wildcardInRead();
  let calls = 0;
  let read: Reader = (root) => {
    if (++calls === COMPILE_AFTER) read = compileRead(keys, MISSING) ?? read;
    return follow(root, keys, MISSING);
  };
  return ((root: unknown, notSet?: unknown) => {
    const value = read(root);
    return isMissing(value) ? notSet : value;
  }) as Getter<P>;
}
