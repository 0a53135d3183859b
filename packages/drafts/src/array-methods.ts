/** The array methods that would be slow or wrong if they went through a draft item by item. */
import { spliceRange } from '#core';
import type { ListState } from './list-state.js';
import { Child, slotFor, stateOf } from './state.js';

type Method = (list: ListState, args: unknown[]) => unknown;

function itemsOf(list: ListState, from: number, to: number): unknown[] {
  const items = [];
  for (let index = from; index < to; index++) items.push(list.itemAt(index));
  return items;
}

function replace(list: ListState, from: number, to: number, items: unknown[]): unknown[] {
  const removed = itemsOf(list, from, to);
  if (to > from || items.length)
    list.splice(
      from,
      to,
      items.map((item) => slotFor(item)),
    );
  return removed;
}

function insert(list: ListState, at: number, items: unknown[]): number {
  replace(list, at, at, items);
  return list.size;
}

/** An item is found by its draft, and also by the value that the draft stands for. */
function search(name: 'indexOf' | 'lastIndexOf' | 'includes'): Method {
  return (list, [wanted, ...rest]) => {
    const items = list.keys().map((index) => {
      const slot = list.slotAt(index);
      if (!(slot instanceof Child)) return slot;
      const { value, state } = slot;
      return state?.draft === wanted || state?.base === wanted ? wanted : value;
    });
    return items[name](wanted, ...(rest as []));
  };
}

const METHODS: { [name: string]: Method } = {
  push: (list, items) => insert(list, list.size, items),
  unshift: (list, items) => insert(list, 0, items),
  pop: (list) => replace(list, Math.max(list.size - 1, 0), list.size, [])[0],
  shift: (list) => replace(list, 0, Math.min(list.size, 1), [])[0],
  splice: (list, args) => replace(list, ...spliceRange(list.size, args), args.slice(2)),
  reverse(list) {
    list.splice(
      0,
      list.size,
      list
        .keys()
        .reverse()
        .map((index) => list.slotAt(index)),
    );
    return list.draft;
  },
  sort(list, [order]) {
    replace(list, 0, list.size, itemsOf(list, 0, list.size).sort(order as undefined));
    return list.draft;
  },
};

function asMethods(): Map<PropertyKey, unknown> {
  const searches = (['indexOf', 'lastIndexOf', 'includes'] as const).map(
    (name) => [name, search(name)] as const,
  );
  return new Map(
    [...Object.entries(METHODS), ...searches].map(([name, method]) => [
      name,
      function (this: object, ...args: unknown[]): unknown {
        const list = stateOf(this) as ListState | undefined;
        return list ? method(list, args) : Reflect.get([], name).apply(this, args);
      },
    ]),
  );
}

export const ARRAY_METHODS: ReadonlyMap<PropertyKey, unknown> = /* @__PURE__ */ asMethods();
