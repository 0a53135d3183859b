import { currentOf, type Holds, isMissing, MISSING, type Shaped } from '#core';
import { keyedContainerOf } from '#query';

/** One entry that differs between two keyed containers. */
export type EntryChange<K, V> =
  | { readonly op: 'add'; readonly key: K; readonly before: undefined; readonly after: V }
  | { readonly op: 'remove'; readonly key: K; readonly before: V; readonly after: undefined }
  | { readonly op: 'replace'; readonly key: K; readonly before: V; readonly after: V };

type ChangeIn<Fields> = EntryChange<keyof Fields, Fields[keyof Fields]>;

/**
 * The entries that are not identical in the two: the removed ones, and then the others in the order
 * of `after`. O(n); between two versions of one Map or SortedMap, it costs only what changed.
 */
export function changedEntries<K, V>(
  before: Holds<'map', K, V>,
  after: Holds<'map', K, V>,
): IterableIterator<EntryChange<K, V>>;
export function changedEntries<K, V>(
  before: ReadonlyMap<K, V>,
  after: ReadonlyMap<K, V>,
): IterableIterator<EntryChange<K, V>>;
export function changedEntries<Fields>(
  before: Shaped<Fields, unknown>,
  after: Shaped<Fields, unknown>,
): IterableIterator<ChangeIn<Fields>>;
export function changedEntries<T extends object>(
  before: T,
  after: T,
): IterableIterator<ChangeIn<T>>;
export function changedEntries(old: object, next: object): unknown {
  const [from, to] = [keyedContainerOf(old), keyedContainerOf(next)];
  const changes: EntryChange<unknown, unknown>[] = [];
  from.walk(
    old,
    (before, key) => {
      if (isMissing(to.get(next, key, MISSING, true)))
        changes.push({ op: 'remove', key, before, after: undefined });
    },
    next,
  );
  to.walk(
    next,
    (after, key) => {
      const before = from.get(old, key, MISSING, true);
      if (isMissing(before)) changes.push({ op: 'add', key, before: undefined, after });
      else if (!Object.is(before, after) && !Object.is(currentOf(before), currentOf(after)))
        changes.push({ op: 'replace', key, before, after });
    },
    old,
  );
  return changes.values();
}
