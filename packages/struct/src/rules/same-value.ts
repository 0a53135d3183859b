import { entriesOf, equals, ownContainer, Walk } from '#core';

/** Whether `a` equals `b`, and has the keys of each Map and Set in the same order too. */
export function isSameValue(a: unknown, b: unknown): boolean {
  return equals(a, b) && inSameOrder(a, b, new Walk(), 0);
}

function inSameOrder(a: unknown, b: unknown, walk: Walk<true>, depth: number): boolean {
  const container = ownContainer(a);
  if (a === b || !container || walk.recall(a, b)) return true;
  const [keys, values] = entriesOf(container, a as object);
  const [otherKeys, otherValues] = entriesOf(container, b as object);
  const start = walk.enter(depth, keys.length);
  for (let index = 0; index < keys.length; index++) {
    if (!equals(keys[index], otherKeys[index])) return false;
    if (!inSameOrder(values[index], otherValues[index], walk, depth + 1)) return false;
  }
  return walk.leave(start, true, a, b);
}
