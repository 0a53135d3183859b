import {
  type Container,
  containerOf,
  entriesOf,
  equals,
  isKeyed,
  isObject,
  MISSING,
  sameItems,
  sameValueZero,
  ValueIndex,
  Walk,
} from '#core';

/** How often one old item may be tried against new ones. Each try costs that item's size. */
const MAX_TRIES = 4;

/** Finds, among `items`, the position of the first that equals a value. It indexes them on demand. */
function finderIn(items: readonly unknown[]): (value: unknown) => number | undefined {
  const positions: number[] = [];
  let seen: ValueIndex | undefined;
  return (value) => {
    if (!seen) {
      seen = new ValueIndex();
      for (const [position, item] of items.entries()) if (seen.add(item)) positions.push(position);
    }
    return positions[seen.indexOf(value)];
  };
}

/**
 * A value equal to `next` that reuses every equal part of `previous`, even an item that has moved
 * within its list. It keeps `next`'s Map and Set order. O(n).
 */
export function reconcile<T>(previous: unknown, next: T): T {
  const walk = new Walk<unknown>();

  function visit(old: unknown, value: unknown, depth: number): unknown {
    if (old === value || !isObject(old) || !isObject(value)) return value;
    const from = containerOf(old);
    const container = containerOf(value);
    if (!from || !container || isKeyed(from) !== isKeyed(container)) {
      return equals(old, value) ? old : value;
    }
    const known = walk.recall(old, value);
    if (known) return known;

    const [oldKeys, oldValues] = entriesOf(from, old);
    const [keys, values] = entriesOf(container, value);
    const start = walk.enter(depth, values.length);
    const results = isKeyed(from) ? [] : reuseItems(oldValues, values, depth);
    let same = from.typeOf(old) === container.typeOf(value) && oldKeys.length === keys.length;
    for (let index = results.length; index < keys.length; index++) {
      const key = keys[index];
      walk.step(depth, key);
      const inPlace = Object.is(visit(oldKeys[index], key, depth + 1), oldKeys[index]);
      const partner =
        inPlace && index < oldKeys.length ? oldValues[index] : from.get(old, key, MISSING);
      results[index] = visit(partner, values[index], depth + 1);
      same &&= (inPlace || container.kind !== 'map') && sameValueZero(results[index], partner);
    }
    same &&=
      isKeyed(from) || results.every((result, index) => sameValueZero(result, oldValues[index]));
    return walk.leave(
      start,
      same ? old : rebuilt(container, value, keys, values, results),
      old,
      value,
    );
  }

  function reuseItems(old: unknown[], items: unknown[], depth: number): unknown[] {
    const find = finderIn(old);
    const results: unknown[] = [];
    const tries: number[] = [];
    // An item that has changed is matched with the one after the last that was found.
    for (let index = 0, cursor = 0; index < items.length; index++, cursor++) {
      const item = items[index];
      walk.step(depth, index);
      tries[cursor] = (tries[cursor] ?? 0) + 1;
      const guess = (tries[cursor] as number) > MAX_TRIES ? undefined : old[cursor];
      results[index] = visit(guess, item, depth + 1);
      const moved = results[index] !== guess && isObject(item) ? find(item) : undefined;
      if (moved === undefined || old[moved] === guess) continue;
      cursor = moved;
      results[index] = visit(old[cursor], item, depth + 1);
    }
    return results;
  }

  return visit(previous, next, 0) as T;
}

function rebuilt(
  container: Container,
  node: object,
  keys: unknown[],
  values: unknown[],
  results: unknown[],
): object {
  if (sameItems(values, results)) return node;
  const result = isKeyed(container)
    ? container.setAll(node, keys, results)
    : container.build(node, keys, results);
  // Two equal members of a native Set would become one.
  return container.kind === 'set' && container.size(result) < values.length ? node : result;
}
