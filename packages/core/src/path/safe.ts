import { MAX_DEPTH, tooDeep } from '../value/limits.js';
import { MISSING } from '../value/protocol.js';
import { childOf } from './child.js';
import type { Child, OrElse, ReadableKey } from './types.js';

/** A place in a value of type `T`: take a property to step on, or call it for the value. */
export type Safe<T> = (<NotSet = undefined>(notSet?: NotSet) => OrElse<T, NotSet>) &
  (unknown extends T ? SafeUnknown : { readonly [K in ReadableKey<T>]: Safe<Child<T, K>> });

/** Names that every function has, and that would otherwise hide the index signature. */
type FunctionKey = 'name' | 'length' | 'apply' | 'call' | 'bind' | 'arguments' | 'caller';
type ObjectKey = 'prototype' | 'constructor' | 'toString' | 'valueOf';
type SafeUnknown = { readonly [key: string]: Safe<unknown> } & {
  readonly [K in FunctionKey | ObjectKey]: Safe<unknown>;
};

/**
 * Safe navigation: `safe(root).a.b[0](notSet?)`. It is no thenable, so a key named `then` needs
 * `dig`. O(1) for each step, though slower than `getIn`.
 */
export function safe<T>(root: T): Safe<T> {
  return navigator(root, 0) as Safe<T>;
}

function navigator(node: unknown, depth: number): unknown {
  if (depth > MAX_DEPTH) throw tooDeep();
  return new Proxy((notSet?: unknown) => (node === MISSING ? notSet : node), {
    get: (_, key) =>
      key === 'then' || typeof key === 'symbol'
        ? undefined
        : navigator(childOf(node, key), depth + 1),
    set: () => false,
  });
}
