import { type Container, type Entries, entriesOf, isOwnList, itemsFrom, MISSING } from '#core';

/**
 * Once this share of the items looks new, it is faster to look each one up in a Set of the old
 * items.
 */
const MANY = 1 / 32;

/** The items of a List that `previous` does not hold. O(changes) after any one edit in one place. */
export function changedItems(container: Container, list: object, previous: object): Entries {
  const size = container.size(list);
  const previousSize = container.size(previous);
  const shift = previousSize - size;
  const indexes: number[] = [];

  /** How many items from `index` on are known to be the same as those of `previous` from `from` on. */
  function sameCountAt(index: number, from: number): number {
    if (from < 0 || from >= previousSize) return 0;
    const shared = isOwnList(container) && container.identicalRun(list, index, previous, from);
    if (shared) return shared;
    const item = container.get(list, index, MISSING);
    return Object.is(item, container.get(previous, from, MISSING)) ? 1 : 0;
  }

  let index = 0;
  while (index < size) {
    // Items before an edit keep their index. Those after it have moved by the change in size.
    const unmoved = sameCountAt(index, index);
    const moved = shift === 0 ? 0 : sameCountAt(index, index + shift);
    if (unmoved || moved) index += Math.max(unmoved, moved);
    else indexes.push(index++);
    if (indexes.length > previousSize * MANY) return newItems(container, list, previous);
  }
  return [indexes, indexes.map((index) => container.get(list, index, undefined))];
}

function newItems(container: Container, list: object, previous: object): Entries {
  const known = new Set(itemsFrom(previous));
  const [indexes, items] = entriesOf(container, list);
  return [
    indexes.filter((_, at) => !known.has(items[at])),
    items.filter((item) => !known.has(item)),
  ];
}
