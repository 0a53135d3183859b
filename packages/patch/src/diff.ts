import {
  type Container,
  containerOf,
  currentOf,
  entriesOf,
  equals,
  isObject,
  keyReaderOf,
  MISSING,
  type Reader,
  recipes,
  type Selector,
  Walk,
  withoutDrafts,
} from '#core';
import { align } from './align.js';
import { alignByKey } from './align-by-key.js';
import { areAlike } from './alike.js';
import { hasEqualKeys } from './object-keys.js';
import type { Change, Move } from './operations.js';

/** An optional field that is `undefined` counts as absent, as it is in JSON. */
function orAbsent(container: Container, node: object, key: unknown, value: unknown): unknown {
  const isAbsent =
    value === undefined && container.kind === 'record' && container.remove(node, key) === node;
  return isAbsent ? MISSING : value;
}

/** Operations may be kept after a recipe has ended, so they hold none of its drafts. */
function detached(changes: (Change | Move)[]): (Change | Move)[] {
  const walk = new Walk<object>();
  return changes.map((change) => {
    const { value } = change as { value?: unknown };
    const holdsDraft = !Object.is(withoutDrafts(value, walk), value);
    return holdsDraft || change.path.some(isObject) ? withoutDrafts(change, walk) : change;
  });
}

/** The options of `diff`. */
export interface DiffOptions<Item> {
  /**
   * Selects the key that identifies a list item, in lists at any depth. It is used only for
   * objects.
   */
  readonly key: Selector<Item>;
}

/**
 * Returns the operations that turn `a` into `b`, for `applyPatch`. It ignores the order of keys and
 * of a Set's members, and detects inserts and deletes in lists. O(n); between two versions of one
 * value, it costs only what changed.
 *
 * With `key`, list items with the same key are treated as the same item: a change to it gives
 * operations inside the item, and a new position gives a `move`. A changed list then costs O(n log
 * n).
 */
export function diff<Item>(
  a: Iterable<Item>,
  b: Iterable<Item>,
  options: DiffOptions<Item>,
): (Change | Move)[];
export function diff<Item>(a: unknown, b: unknown, options: DiffOptions<Item>): (Change | Move)[];
export function diff(a: unknown, b: unknown): Change[];
export function diff(a: unknown, b: unknown, options?: DiffOptions<never>): (Change | Move)[] {
  const keyOf = options?.key === undefined ? undefined : keyReaderOf(options.key);
  const changes: (Change | Move)[] = [];
  /**
   * Remembers whether a pair of large subtrees was equal, so that shared parts are compared once.
   */
  const walk = new Walk<boolean>();

  function visit(from: unknown, to: unknown, depth: number): void {
    if (from === to) return;
    const old = currentOf(from);
    const value = currentOf(to);
    if (old === value) return;
    const container = containerOf(old);
    const known = container && walk.recall(old, value);
    const other = containerOf(value);
    const comparable =
      container && other && areAlike(container, old as object, other, value as object);
    // A pair that occurs several times is diffed in detail once, and replaced whole after that.
    if (!container || !comparable || known !== undefined) {
      if (!(known ?? equals(old, value))) {
        changes.push({ op: 'replace', path: walk.pathTo(depth), value });
      }
      return;
    }
    const start = walk.enter(depth, container.size(value as object));
    const before = changes.length;
    const compare = container.kind === 'list' ? compareItems : compareEntries;
    compare(container, old as object, value as object, depth);
    walk.leave(start, changes.length === before, old, value);
  }

  function addOrRemove(key: unknown, depth: number, value: unknown): void {
    const path = [...walk.pathTo(depth), key];
    changes.push(value === MISSING ? { op: 'remove', path } : { op: 'add', path, value });
  }

  /** Diffs two lists by key. Returns `false`, and adds nothing, if no changed item has a key. */
  function compareByKey(olds: unknown[], items: unknown[], depth: number): boolean {
    const alignment = alignByKey(olds, items, keyOf as Reader);
    if (!alignment) return false;
    const { start, sources, edits } = alignment;
    const base = walk.pathTo(depth);
    for (const [op, at, source] of edits) {
      if (op !== 'move')
        addOrRemove(start + at, depth, op === 'add' ? items[start + source] : MISSING);
      else changes.push({ op, from: [...base, start + source], path: [...base, start + at] });
    }
    for (let to = 0; to < sources.length; to++) {
      const from = sources[to] as number;
      walk.step(depth, start + to);
      if (from >= 0) visit(olds[start + from], items[start + to], depth + 1);
    }
    return true;
  }

  function compareItems(container: Container, old: object, list: object, depth: number): void {
    if (keyOf && compareByKey(entriesOf(container, old)[1], entriesOf(container, list)[1], depth)) {
      return;
    }
    const edits = align(container, old, list);
    for (let index = 0; index < edits.length; index++) {
      const [op, from, to] = edits[index] as (typeof edits)[number];
      const item = op === 'remove' ? MISSING : container.get(list, to, undefined);
      walk.step(depth, to);
      if (op === 'replace') visit(container.get(old, from, undefined), item, depth + 1);
      else addOrRemove(to, depth, item);
    }
  }

  function compareEntries(container: Container, old: object, next: object, depth: number): void {
    // A native Map or Set finds keys by identity, so it treats equal objects as different keys.
    if (container.kind !== 'object' && !container.family.persistent) {
      if (equals(old, next)) return;
      if (hasEqualKeys(container, old) || hasEqualKeys(container, next)) {
        changes.push({ op: 'replace', path: walk.pathTo(depth), value: next });
        return;
      }
    }
    container.walk(
      old,
      (_, key) => {
        if (container.get(next, key, MISSING, true) === MISSING) addOrRemove(key, depth, MISSING);
      },
      next,
    );
    const [keys, values] = entriesOf(container, next, old);
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index];
      const stored = container.get(old, key, MISSING, true);
      if (stored === values[index]) continue;
      const previous = orAbsent(container, old, key, stored);
      const value = orAbsent(container, next, key, values[index]);
      walk.step(depth, key);
      // JSON omits an `undefined` entry, so this needs `add`, not `replace`. Records are the
      // exception: their fields always exist.
      const isBlank = previous === undefined && container.kind !== 'record' && !isObject(key);
      const isNew = previous === MISSING || isBlank;
      if (isNew || value === MISSING) addOrRemove(key, depth, value);
      else if (container.kind !== 'set') visit(previous, value, depth + 1);
    }
  }

  visit(a, b, 0);
  return recipes.running > 0 ? detached(changes) : changes;
}
