import { isObject, isReactObject } from '../base/classify.js';
import { wrongType } from '../base/describe.js';
import { relocated } from '../base/validation-error.js';
import { Walk } from '../base/walk.js';
import { builtInContainerOf } from '../containers/built-in.js';
import { containerOf, isKeyed } from '../containers/container-of.js';
import type { Entries } from '../containers/entries.js';
import { type Container, MISSING } from '../containers/protocol.js';
import { equals } from '../equality/equals.js';
import { batchesFor, entriesFor } from './batches.js';
import { checkResolver, targetContainer } from './merge.js';
import { overlay } from './overlay.js';
import type { DeepSource, Fixed, MergedDeep, Open, Resolver, Sources } from './types.js';

/** `mergeDeep` without its types. */
export function mergeAllDeep(root: unknown, sources: unknown[], resolve?: Resolver): unknown {
  const walk = new Walk<object>();
  /** The depth of the container that is being written, to give a `ValidationError` its path. */
  let currentDepth = 0;

  /** The value for a place where the two sides cannot be merged. */
  function settle(
    { family }: Container,
    parent: object,
    current: unknown,
    incoming: unknown,
    key: unknown,
  ): unknown {
    const adopts = !builtInContainerOf(current);
    let next = adopts ? family.adopt(parent, incoming) : incoming;
    if (resolve && current !== MISSING) {
      next = resolve(current, next, key);
      if (adopts) next = family.adopt(parent, next);
    }
    return equals(current, next) ? current : next;
  }

  function mergeEntries(
    container: Container,
    target: object,
    entries: Entries,
    depth: number,
    source?: unknown,
  ): object {
    const start = walk.enter(depth, entries[0].length);
    currentDepth = depth;
    const result = overlay(container, target, entries, (current, incoming, key) => {
      if (incoming === undefined || (!resolve && incoming === current)) return current;
      const from = containerOf(incoming);
      const into = from && containerOf(current);
      if (!isKeyed(from) || !isKeyed(into)) {
        return settle(container, target, current, incoming, key);
      }
      walk.step(depth, key);
      const merged =
        walk.recall(current, incoming) ??
        mergeEntries(
          into,
          current as object,
          entriesFor(into, from, incoming as object, resolve ? undefined : current),
          depth + 1,
          incoming,
        );
      currentDepth = depth;
      return merged;
    });
    return walk.leave(start, result, target, source);
  }

  targetContainer(root);
  let result = root as object;
  try {
    for (const source of sources) {
      const container = targetContainer(result);
      if (source == null) continue;
      const isReactLeaf = isObject(source) && !containerOf(source) && isReactObject(source);
      if (isKeyed(container) && !isReactLeaf) {
        for (const batch of batchesFor(container, source, resolve ? undefined : result)) {
          result = mergeEntries(targetContainer(result), result, batch, 0);
        }
      } else if (isReactLeaf || containerOf(source)) {
        result = settle(container, result, result, source, undefined) as object;
      } else throw wrongType('a container to merge', source);
    }
  } catch (error) {
    throw relocated(error, walk.pathTo(currentDepth));
  }
  return result;
}

/**
 * A copy of `target` with `sources` merged in at every depth. Keyed containers merge; anything
 * else, lists included, is replaced, unless it is equal. `undefined` in a source is skipped. Under
 * a persistent parent, plain values go through `fromJS`. O(size of the sources).
 */
export function mergeDeep<T extends Fixed>(target: T, ...sources: DeepSource<T>[]): T;
export function mergeDeep<T, S extends Sources<T>>(
  target: Open<T>,
  ...sources: S
): MergedDeep<T, S>;
// This overload is reached only when `T` is a type parameter.
export function mergeDeep<T extends object>(target: T, ...sources: NoInfer<DeepSource<T>>[]): T;
export function mergeDeep(target: unknown, ...sources: unknown[]): unknown {
  return mergeAllDeep(target, sources);
}

/**
 * Like `mergeDeep`, but `resolve(old, new, key)` decides each conflict that is not between two
 * keyed containers. The result's type assumes that it gives the type of one of the two.
 */
export function mergeDeepWith<T extends Fixed>(
  resolve: Resolver,
  target: T,
  ...sources: DeepSource<T>[]
): T;
export function mergeDeepWith<T, S extends Sources<T>>(
  resolve: Resolver,
  target: Open<T>,
  ...sources: S
): MergedDeep<T, S, true>;
export function mergeDeepWith(resolve: unknown, target: unknown, ...sources: unknown[]): unknown {
  return mergeAllDeep(target, sources, checkResolver(resolve));
}
