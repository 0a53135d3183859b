import { type Container, type Entries, entriesOf, isOwnList, itemsFrom, MISSING } from '#core';

/** Once this share of a list looks new, it pays to look for each such item in the whole old list. */
const MANY = 1 / 32;

/** The items of a List that `previous` does not hold. O(changes) after any one edit in one place. */
export function changedItems(container: Container, list: object, previous: object): Entries {
  const size = container.size(list);
  const previousSize = container.size(previous);
  const shift = previousSize - size;
  const indexes: number[] = [];
  const runAt = (index: number, from: number): number =>
    from < 0 || from >= previousSize
      ? 0
      : (isOwnList(container) && container.identicalRun(list, index, previous, from)) ||
        +Object.is(container.get(list, index, MISSING), container.get(previous, from, MISSING));

  for (let index = 0; index < size; ) {
    const run = Math.max(runAt(index, index), shift && runAt(index, index + shift));
    if (!run && indexes.push(index) > previousSize * MANY)
      return newItems(container, list, previous);
    index += run || 1;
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
