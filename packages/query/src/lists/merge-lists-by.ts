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

/** A larger item goes to the merge, which works on a shared part only once. */
const SMALL_ITEM = 256;

/**
 * For `mergeDeepWith`: in two lists, items with one `key` are merged deeply, and new ones are
 * appended. Of two lists in which no item has a key, and of anything else, it takes the new value.
 */
export function mergeListsBy<Item>(key: Selector<Item>): <A, B>(old: A, incoming: B) => A | B {
  const keyOf = keyReaderOf(key);

  function mergeItem(old: unknown, incoming: unknown): unknown {
    if (hasNoNews(old, incoming, { nodes: SMALL_ITEM })) return old;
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
    /** Where the first item with each key lies. */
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
 * Whether a merge is sure to give `old` back, as it does for most items of a list that was fetched
 * again. It gives up at a list, or once the budget is spent.
 */
function hasNoNews(old: unknown, incoming: unknown, budget: { nodes: number }): boolean {
  if (budget.nodes-- === 0) return false;
  if (!isObject(incoming)) return old === incoming;
  const container = containerOf(incoming);
  if (!isKeyed(container) || containerOf(old) !== container) return false;
  return container.walk(incoming, (child, key) =>
    hasNoNews(container.get(old as object, key, undefined), child, budget),
  );
}

function isList(value: unknown): value is object {
  return containerOf(value)?.kind === 'list';
}

function itemsOf(list: object): unknown[] {
  return entriesOf(containerOf(list) as Container, list)[1];
}
