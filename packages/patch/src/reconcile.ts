import {
  type Container,
  containerOf,
  entriesOf,
  equals,
  isKeyed,
  isObject,
  MISSING,
  sameValueZero,
  ValueIndex,
  Walk,
} from '#core';
import { areAlike } from './alike.js';

/** How often one old item may be tried against new ones. Each try costs that item's size. */
const MAX_TRIES = 4;

/** Finds, among `items`, the position of the first that equals a value. */
function finderIn(items: readonly unknown[]): (value: unknown) => number | undefined {
  const positions: number[] = [];
  const seen = new ValueIndex();
  for (let at = 0; at < items.length; at++) if (seen.add(items[at])) positions.push(at);
  return (value) => positions[seen.indexOf(value)];
}

class Reconciler extends Walk<unknown> {
  visit(old: unknown, value: unknown, depth: number): unknown {
    if (!isObject(value) || !isObject(old) || old === value) return value;
    const from = containerOf(old);
    const to = containerOf(value);
    if (!from || !to || isKeyed(from) !== isKeyed(to)) return equals(old, value) ? old : value;
    return (
      this.recall(old, value) ??
      (isKeyed(to)
        ? this.#entries(from, old, to, value, depth)
        : this.#items(from, old, to, value, depth))
    );
  }

  #entries(from: Container, old: object, to: Container, next: object, depth: number): object {
    const before = entriesOf(from, old);
    const after = entriesOf(to, next);
    const keys = after[0];
    const values = after[1];
    const start = this.enter(depth, keys.length);
    let isSame = before[0].length === keys.length && areAlike(from, old, to, next);
    let reuses = false;
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index];
      const oldKey = index < before[0].length ? before[0][index] : MISSING;
      this.step(depth, key);
      const isInPlace = Object.is(isObject(key) ? this.visit(oldKey, key, depth + 1) : key, oldKey);
      const partner = isInPlace ? before[1][index] : from.get(old, key, MISSING);
      const value = values[index];
      if (isObject(value)) {
        values[index] = this.visit(partner, value, depth + 1);
        reuses ||= values[index] !== value;
      }
      isSame &&= (isInPlace || to.kind !== 'map') && sameValueZero(values[index], partner);
    }
    const result = isSame ? old : reuses ? to.setAll(next, keys, values) : next;
    return this.leave(start, result, old, next);
  }

  #items(from: Container, old: object, to: Container, next: object, depth: number): object {
    const before = entriesOf(from, old)[1];
    const [keys, items] = entriesOf(to, next);
    const start = this.enter(depth, items.length);
    let isSame = before.length === items.length && areAlike(from, old, to, next);
    let reuses = false;
    let find: ReturnType<typeof finderIn> | undefined;
    // Until an item has moved, none is tried twice.
    let tries: number[] | undefined;
    // An item that has changed is matched with the one after the last that was found.
    for (let index = 0, cursor = 0; index < items.length; index++, cursor++) {
      const item = items[index];
      if (isObject(item)) {
        this.step(depth, index);
        if (tries) tries[cursor] = (tries[cursor] ?? 0) + 1;
        const guess = (tries?.[cursor] ?? 0) > MAX_TRIES ? undefined : before[cursor];
        items[index] = this.visit(guess, item, depth + 1);
        if (items[index] !== guess) {
          find ??= finderIn(before);
          const moved = find(item);
          if (moved !== undefined && before[moved] !== guess) {
            tries ??= [];
            cursor = moved;
            items[index] = this.visit(before[moved], item, depth + 1);
          }
        }
        reuses ||= items[index] !== item;
      }
      isSame &&= sameValueZero(items[index], before[index]);
    }
    return this.leave(
      start,
      isSame ? old : reuses ? rebuilt(to, next, keys, items) : next,
      old,
      next,
    );
  }
}

function rebuilt(container: Container, node: object, keys: unknown[], items: unknown[]): object {
  const result = container.build(node, keys, items);
  // Two equal members of a native Set would become one.
  return (containerOf(result) as Container).size(result) < items.length ? node : result;
}

/**
 * Returns a value equal to `next` that reuses every equal part of `previous`, even an item that has
 * moved within its list. Maps and Sets keep the order that they have in `next`. O(n).
 */
export function reconcile<T>(previous: unknown, next: T): T {
  return new Reconciler().visit(previous, next, 0) as T;
}
