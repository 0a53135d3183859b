/** The array methods that would be slow or wrong if they went through a draft item by item. */
import { boundary, checkFunction, sameValueZero, spliceRange } from '#core';
import { Child, slotFor, stateOf } from '../state.js';
import { answered } from './class-code.js';
import type { ListState } from './list-state.js';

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

/** The first match from `from` on. An item is found by its draft, and by the value that the draft was made from. */
function search(list: ListState, wanted: unknown, from: number, step: 1 | -1): number {
  const own = stateOf(wanted);
  // An assigned value has this draft in every place, also where it has not been read yet.
  const unread = own?.origin === 'shared' ? own.base : wanted;
  for (let index = from; index >= 0 && index < list.size; index += step) {
    const slot = list.slotAt(index);
    const state = slot instanceof Child ? slot.state : undefined;
    const value = slot instanceof Child ? slot.value : slot;
    const isMatch = state
      ? state === own || state.base === wanted || value === wanted
      : sameValueZero(value, wanted) || value === unread;
    if (isMatch) return index;
  }
  return -1;
}

/** Calls the user's test on each item, and `take` with those that pass, until that returns `false`. */
function scan(
  list: ListState,
  [test, context]: unknown[],
  take: (item: unknown, index: number) => unknown,
): void {
  const call = checkFunction(test) as (...args: unknown[]) => unknown;
  for (let index = 0, { size } = list; index < size && index < list.size; index++) {
    const item = list.itemAt(index);
    if (call.call(context, item, index, list.draft) && take(item, index) === false) return;
  }
}

function firstMatch(list: ListState, args: unknown[]): [item: unknown, index: number] {
  let found: [unknown, number] = [undefined, -1];
  scan(list, args, (item, index) => {
    found = [item, index];
    return false;
  });
  return found;
}

const METHODS: { [name: string]: Method } = {
  push: (list, items) => answered(list, insert(list, list.size, items)),
  unshift: (list, items) => answered(list, insert(list, 0, items)),
  pop: (list) => answered(list, replace(list, Math.max(list.size - 1, 0), list.size, [])[0]),
  shift: (list) => answered(list, replace(list, 0, Math.min(list.size, 1), [])[0]),
  splice: (list, args) =>
    answered(list, replace(list, ...spliceRange(list.size, args), args.slice(2))),
  reverse(list) {
    const slots = list.keys().map((index) => list.slotAt(index));
    list.splice(0, list.size, slots.reverse());
    return list.draft;
  },
  sort(list, [order]) {
    replace(list, 0, list.size, itemsOf(list, 0, list.size).sort(order as undefined));
    return list.draft;
  },
  find: (list, args) => firstMatch(list, args)[0],
  findIndex: (list, args) => firstMatch(list, args)[1],
  some: (list, args) => firstMatch(list, args)[1] >= 0,
  filter(list, args) {
    const kept: unknown[] = [];
    scan(list, args, (item) => kept.push(item));
    return kept;
  },
  includes: (list, [wanted, from]) =>
    search(list, wanted, boundary(list.size, from as number, 0), 1) >= 0,
  indexOf: (list, [wanted, from]) =>
    Number.isNaN(wanted) ? -1 : search(list, wanted, boundary(list.size, from as number, 0), 1),
  lastIndexOf(list, [wanted, ...rest]) {
    const from = rest.length > 0 ? Math.trunc(Number(rest[0])) || 0 : -1;
    const start = from < 0 ? list.size + from : Math.min(from, list.size - 1);
    return Number.isNaN(wanted) ? -1 : search(list, wanted, start, -1);
  },
};

function asMethods(): Map<PropertyKey, unknown> {
  return new Map(
    Object.entries(METHODS).map(([name, method]) => [
      name,
      function (this: object, ...args: unknown[]): unknown {
        const list = stateOf(this) as ListState | undefined;
        list?.checkOpen();
        return list ? method(list, args) : Reflect.get([], name).apply(this, args);
      },
    ]),
  );
}

export const ARRAY_METHODS: ReadonlyMap<PropertyKey, unknown> = /* @__PURE__ */ asMethods();
