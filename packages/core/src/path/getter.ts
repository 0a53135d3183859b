import { Warmup } from '../base/code-generation.js';
import { isMissing, MISSING } from '../containers/protocol.js';
import { compileRead } from './compile-read.js';
import { each } from './each.js';
import { follow, wildcardInRead } from './get-in.js';
import { keysOf } from './keys.js';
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
  const warmup = new Warmup(() => compileRead(keys, MISSING));
  return ((root: unknown, notSet?: unknown) => {
    const compiled = warmup.use();
    const value = compiled ? compiled(root) : follow(root, keys, MISSING);
    return isMissing(value) ? notSet : value;
  }) as Getter<P>;
}
