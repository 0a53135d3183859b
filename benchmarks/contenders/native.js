// The floor: built-ins that change in place, and code written by hand.
import { plainSelectors } from './shared.js';

export const map = {
  from: (entries) => new Map(entries),
  get: (map, key) => map.get(key),
  set: (map, key, value) => map.set(key, value),
  forEach: (map, visit) => map.forEach(visit),
  size: (map) => map.size,
};

export const list = {
  from: (items) => [...items],
  get: (items, index) => items[index],
  set(items, index, item) {
    items[index] = item;
    return items;
  },
  push(items, item) {
    items.push(item);
    return items;
  },
};

export const plain = {
  getIn(root, path) {
    let node = root;
    for (const key of path) node = node?.[key];
    return node;
  },
};

export const jsonKeys = {
  uniq(items) {
    const seen = new Set();
    return items.filter((item) => seen.size < seen.add(JSON.stringify(item)).size);
  },
};

export const store = {
  ...plainSelectors,
  from: (state) => state,
  toggle(state, id) {
    const entity = state.entities[id];
    return { ...state, entities: { ...state.entities, [id]: { ...entity, done: !entity.done } } };
  },
  insert: (state, entity) => ({ ...state, entities: { ...state.entities, [entity.id]: entity } }),
  remove(state, id) {
    const { [id]: _, ...entities } = state.entities;
    return { ...state, entities };
  },
};
