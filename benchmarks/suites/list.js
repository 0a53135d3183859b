import { immutable, varve } from '../contenders/index.js';
import { count, range, shuffled } from '../harness/data.js';

export const title = 'List';
export const about =
  'For one item, or one call. `iterate` is `for...of`. The sizes are 1,000 and 100,000.';
export const sumsUp = true;

export const contenders = {
  varve: varve('list'),
  Immutable: immutable('list'),
};

function checksum(list) {
  let sum = 0;
  for (const item of list) sum = (sum * 31 + item) | 0;
  return sum;
}

/** Few, since each costs Immutable a copy of the list. */
const SPLICES = 4;

export const OPERATIONS = {
  get: (lib, list, indexes) => () => {
    let sum = 0;
    for (const index of indexes) sum += lib.get(list, index);
    return [sum];
  },
  set: (lib, start, indexes) => () => {
    let list = start;
    for (const index of indexes) list = lib.set(list, index, -1 - index);
    return list;
  },
  push: (lib, _, indexes) => () => {
    let list = lib.from([]);
    for (const index of indexes) list = lib.push(list, index);
    return list;
  },
  unshift: (lib, _, indexes) => () => {
    let list = lib.from([]);
    for (const index of indexes) list = list.unshift(index);
    return list;
  },
  shift: (_, start) => () => {
    let list = start;
    while (list.size > 3) list = list.shift();
    return list;
  },
  pop: (_, start) => () => {
    let list = start;
    while (list.size > 3) list = list.pop();
    return list;
  },
  map: (_, list) => () => list.map((item) => item + 1),
  sortBy(lib, _, indexes) {
    const list = lib.from(indexes);
    return () => list.sortBy((item) => -item);
  },
  iterate: (_, list) => () => [checksum(list)],
};

export const SPLICE_OPERATIONS = {
  insert: (lib) => (list, index) => lib.insert(list, index, -1),
  delete: (lib) => (list, index) => lib.remove(list, index),
  concat(lib, size) {
    const other = lib.from(range(size));
    return (list) => lib.concat(list, other);
  },
};

export function warm(lib) {
  for (const item of [1, 0.5, 'text', {}]) {
    let list = lib.from(range(100, () => item));
    for (const index of range(2000)) list = lib.push(lib.set(list, index, lib.get(list, 0)), item);
    checksum(lib.insert(list, 500, 1).unshift(item).shift().pop());
    list
      .map(String)
      .sortBy((text) => text)
      .map(() => item);
  }
}

export function itemCase(operation, size) {
  return (lib) => ({
    operations: size,
    digest: checksum,
    run: OPERATIONS[operation](lib, lib.from(range(size)), shuffled(range(size))),
  });
}

export function spliceCase(operation, size) {
  return (lib) => {
    const list = lib.from(range(size));
    const splice = SPLICE_OPERATIONS[operation](lib, size);
    const indexes = range(SPLICES, (n) => Math.floor(((n + 0.5) * size) / SPLICES) + n);
    return {
      operations: SPLICES,
      digest: (lists) => lists.map(checksum),
      run: () => indexes.map((index) => splice(list, index)),
    };
  };
}

export const cases = [
  ...Object.keys(OPERATIONS).flatMap((operation) =>
    [1000, 100_000].map((size) => ({
      group: `List ${operation}`,
      name: count(size),
      prepare: itemCase(operation, size),
    })),
  ),
  ...Object.keys(SPLICE_OPERATIONS).map((operation) => ({
    group: `List ${operation}`,
    name: count(100_000),
    prepare: spliceCase(operation, 100_000),
  })),
];
