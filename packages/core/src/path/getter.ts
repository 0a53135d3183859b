import { COMPILE_AFTER, generate, quote } from '../base/code-generation.js';
import { CONTAINER, type Guess, isMissing } from '../containers/protocol.js';
import { childOf } from './child.js';
import { each } from './each.js';
import { follow, wildcardInRead } from './get-in.js';
import { keysOf } from './keys.js';
import type { GetIn, PathLike } from './types.js';

/** Reads the path `P` of any root, as `getIn` does. */
export interface Getter<P> {
  <T>(root: T): GetIn<T, P>;
  <T, NotSet>(root: T, notSet: NotSet): GetIn<T, P, NotSet>;
}

type Read = (root: unknown, notSet: unknown) => unknown;

const MAX_COMPILED_STEPS = 32;

/**
 * A function that answers as `getIn(root, path, notSet)` does, and much faster once it has been
 * called often. It may generate code: see `disableCodeGeneration`.
 */
export function getter<const P extends PathLike>(path: P): Getter<P> {
  const keys = [...keysOf(path)];
  if (keys.includes(each)) throw wildcardInRead();
  let calls = 0;
  let read: Read = (root, notSet) => {
    if (++calls === COMPILE_AFTER) read = compile(keys) ?? read;
    return follow(root, keys, notSet);
  };
  return ((root: unknown, notSet?: unknown) => read(root, notSet)) as Getter<P>;
}

/** Each step gets loads of its own, which the engine specialises. All else is left to `childOf`. */
function compile(keys: readonly unknown[]): Read | undefined {
  if (keys.length > MAX_COMPILED_STEPS) return undefined;
  const steps = keys.map((key, depth) => {
    const general = `isMissing((node = childOf(node, keys[${depth}])))`;
    if (typeof key !== 'string') return `if (${general}) return notSet;`;
    const name = quote(key);
    return `if (typeof node !== 'object' || node === null) return notSet;
      if (${name} in node && Object.getPrototypeOf(node) === base && !(${name} in base) && node[Symbol.toStringTag] === undefined) node = node[${name}];
      else if ((child = node[CONTAINER]?.getNear?.(node, ${name}, guess${depth})) !== undefined) node = child;
      else if (${general}) return notSet;`;
  });
  const guesses = keys.map((): Guess => ({ place: 0 }));
  return generate(
    { childOf, isMissing, keys, guesses, CONTAINER },
    `const base = Object.prototype, [${keys.map((_, depth) => `guess${depth}`)}] = guesses;
    return (node, notSet) => { let child; ${steps.join('\n')} return node; };`,
  );
}
