import { at, equals, keysOf, Map, MISSING, PathError, ValueIndex } from '#core';
import { toItems } from './items.js';
import { type Known, type Selected, type Selector, soleReader } from './selector.js';

/**
 * A Map from the value of `selector` to the one item that has it. So that no item is lost, it is a
 * `PathError` if one lacks the path, or if two unequal ones have the same key. O(n).
 */
export function indexBy<T, const S extends Selector<T>>(
  items: Iterable<T>,
  selector: Known<T, S>,
): Map<Selected<T, S, never>, T>;
export function indexBy(items: unknown, ...selectors: unknown[]): unknown {
  const read = soleReader(selectors, MISSING);
  const keys = new ValueIndex();
  const entries: [key: unknown, item: unknown, position: number][] = [];
  for (const [position, item] of toItems(items).entries()) {
    const key = read(item);
    if (key === MISSING) {
      const path = [position, ...keysOf(selectors[0])];
      throw new PathError(`Expected a key to index by ${at(path)}`, path);
    }
    const earlier = entries[keys.intern(key)];
    if (!earlier) entries.push([key, item, position]);
    else if (!equals(earlier[1], item)) {
      const clash = `items ${earlier[2]} and ${position} share one: use groupBy, or uniqBy first`;
      throw new PathError(`Expected distinct keys, but ${clash}`, [position]);
    }
  }
  return Map(entries.map(([key, item]) => [key, item] as const));
}
