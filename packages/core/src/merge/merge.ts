import { checkFunction, wrongType } from '../base/describe.js';
import { containerAt, isKeyed } from '../containers/container-of.js';
import { itemsOrItem } from '../containers/inputs.js';
import { type Container, MISSING, ownContainer } from '../containers/protocol.js';
import { batchesFor } from './batches.js';
import { overlay } from './overlay.js';
import { extended } from './resolvers.js';
import type {
  Fixed,
  Merged,
  Open,
  Resolver,
  ResolverBetween,
  ResolverFor,
  Source,
  Sources,
} from './types.js';

export const checkResolver = checkFunction as (resolve: unknown) => Resolver;

export function targetContainer(target: unknown): Container {
  const container = containerAt(target);
  if (!container) throw wrongType('a container to merge into', target);
  return container;
}

/** `merge` without its types. */
export function mergeAll(target: unknown, sources: unknown[], resolve?: Resolver): object {
  const container = targetContainer(target);
  const choose = (current: unknown, incoming: unknown, key: unknown): unknown =>
    resolve && current !== MISSING ? resolve(current, incoming, key) : incoming;
  let result = target as object;
  for (const source of sources) {
    if (source == null) continue;
    if (!isKeyed(container)) {
      result = extended(targetContainer(result), result, itemsOrItem(source));
      continue;
    }
    // A resolver is called even for identical values, so no shared entry may be skipped. Without
    // one, the `setAll` of a varve collection already ignores unchanged values.
    for (const batch of batchesFor(container, source, resolve ? undefined : result)) {
      // Look the container up again: writing to a draft returns a value that is not a draft.
      const into = targetContainer(result);
      result =
        resolve || !ownContainer(result)
          ? overlay(into, result, batch, choose)
          : into.setAll(result, ...batch);
    }
  }
  return result;
}

/**
 * A copy of `target` with the entries of `sources`, like spread: shallow, and nothing is converted.
 * A list or set gains their items. O(size of the sources), and between two versions of one Map,
 * O(changes).
 */
export function merge<T extends Fixed>(target: T, ...sources: Source<T>[]): T;
export function merge<T, S extends Sources<T>>(target: Open<T>, ...sources: S): Merged<T, S>;
// This overload is reached only when `T` is a type parameter.
export function merge<T extends object>(target: T, ...sources: NoInfer<Source<T>>[]): T;
export function merge(target: unknown, ...sources: unknown[]): unknown {
  return mergeAll(target, sources);
}

/** Like `merge`, but `resolve(old, new, key)` decides each key that both sides have. */
export function mergeWith<T extends Fixed>(
  resolve: ResolverFor<T>,
  target: T,
  ...sources: Source<T>[]
): T;
export function mergeWith<T, S extends Sources<T>, Result>(
  resolve: ResolverBetween<T, S[number], Result>,
  target: Open<T>,
  ...sources: S
): Merged<T, S, [Result]>;
export function mergeWith(resolve: unknown, target: unknown, ...sources: unknown[]): unknown {
  return mergeAll(target, sources, checkResolver(resolve));
}
