import {
  type Container,
  checkNodes,
  containerOf,
  entriesOf,
  equals,
  isKeyed,
  isObject,
  keyReaderOf,
  mergeDeepWith,
  type Selector,
  sameItems,
  ValueIndex,
  ValueSet,
} from '#core';

/**
 * How many nodes `changesNothing` reads. A larger item is left to the merge, which reads a shared
 * part only once.
 */
const SMALL_ITEM = 256;

/**
 * A resolver for `mergeDeepWith` that merges two lists by `key`. Items with the same key are merged
 * deeply, and new items are appended. If no item has a key, or the values are not both lists, the
 * new value wins.
 */
export function mergeListsBy<Item>(key: Selector<Item>): <A, B>(old: A, incoming: B) => A | B {
  const keyOf = keyReaderOf(key);

  function mergeItem(old: unknown, incoming: unknown): unknown {
    if (changesNothing(old, incoming, { nodes: SMALL_ITEM })) return old;
    if (isKeyed(containerOf(old)) && isKeyed(containerOf(incoming))) {
      return mergeDeepWith(resolve, old, incoming);
    }
    return equals(old, incoming) ? old : incoming;
  }

  function resolve(old: unknown, incoming: unknown): unknown {
    if (!isList(old) || !isList(incoming)) return incoming;
    const before = itemsOf(old);
    const items = [...before];
    const keys = new ValueIndex();
    /** The index of the first item with each key. */
    const places: number[] = [];
    const keyless = new ValueSet();
    before.forEach((item, place) => {
      const id = keyOf(item);
      if (id === undefined) keyless.add(item);
      else if (keys.add(id)) places.push(place);
    });
    for (const item of itemsOf(incoming)) {
      const id = keyOf(item);
      const place = id === undefined ? undefined : places[keys.intern(id)];
      if (place !== undefined) items[place] = mergeItem(items[place], item);
      else if (id !== undefined) places.push(items.push(item) - 1);
      else if (!keyless.has(item)) items.push(item);
    }
    if (places.length === 0) return incoming;
    return sameItems(items, before) ? old : (containerOf(old) as Container).build(old, [], items);
  }

  return <A, B>(old: A, incoming: B) => {
    // Each item's merge starts its own count of depth, so the whole is checked first.
    if (isList(old) && isList(incoming)) checkNodes(incoming, undefined);
    return resolve(old, incoming) as A | B;
  };
}

/**
 * A quick check that merging `incoming` would leave `old` unchanged, as it does for most items of a
 * refetched list. It gives up, with `false`, at a list or once the budget is spent.
 */
function changesNothing(old: unknown, incoming: unknown, budget: { nodes: number }): boolean {
  if (budget.nodes-- === 0) return false;
  if (!isObject(incoming)) return old === incoming;
  const container = containerOf(incoming);
  if (!isKeyed(container) || containerOf(old) !== container) return false;
  return container.walk(incoming, (child, key) =>
    changesNothing(container.get(old as object, key, undefined), child, budget),
  );
}

function isList(value: unknown): value is object {
  return containerOf(value)?.kind === 'list';
}

function itemsOf(list: object): unknown[] {
  return entriesOf(containerOf(list) as Container, list)[1];
}
