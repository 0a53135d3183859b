import { contest } from '../harness/contest.js';
import { count, KEY_KINDS, range, shuffled } from '../harness/data.js';

export const title = 'Sorted collections and views';
export const about =
  'SortedMap has 10,000 keys, and the cost is for one entry. `sorted-btree` writes through its ' +
  'persistent `with` and `without`. A view filters entities and sorts them by a number; the cost is for ' +
  'one call, beside doing the same to an array, or to the Map with the eager calls. The rows for Dates ' +
  'have 20,000 entries, and their peer is varve itself with numbers.';

const defaultOf = (module) => module.default?.default ?? module.default;

export const contenders = {
  varve: () => import('varve'),
  'sorted-btree': async () => defaultOf(await import('sorted-btree')),
  'red-black tree': async () => defaultOf(await import('functional-red-black-tree')),
  array: async () => ({}),
  eager: () => import('varve'),
  'varve with numbers': () => import('varve'),
};

const ADAPTERS = {
  varve: ({ SortedMap }) => ({
    build: (entries) => SortedMap(entries),
    get: (map, key) => map.get(key),
    set: (map, key, value) => map.set(key, value),
    delete: (map, key) => map.delete(key),
    visit: (map, from, to, visit) => map.range(from, to).forEach(visit),
  }),
  'sorted-btree': (BTree) => ({
    build: (entries) => new BTree(entries),
    get: (map, key) => map.get(key),
    set: (map, key, value) => map.with(key, value, true),
    delete: (map, key) => map.without(key),
    visit: (map, from, to, visit) => map.forRange(from, to, false, (_, value) => visit(value)),
  }),
  'red-black tree': (createTree) => ({
    build: (entries) =>
      entries.reduce((tree, [key, value]) => tree.insert(key, value), createTree()),
    get: (map, key) => map.get(key),
    // It would keep both entries, were the key there. Here it never is.
    set: (map, key, value) => map.insert(key, value),
    delete: (map, key) => map.remove(key),
    visit: (map, from, to, visit) =>
      map.forEach(
        (_, value) => {
          visit(value);
        },
        from,
        to,
      ),
  }),
};

const SIZE = 10_000;
const RANGE = 200;
const KEYS = { numbers: () => range(SIZE * 2), UUID: () => KEY_KINDS.UUID(SIZE * 2) };

function entriesOf(kind) {
  const entries = shuffled(KEYS[kind]()).map((key, n) => [key, n]);
  return Object.assign(entries.slice(0, SIZE), { others: entries.slice(SIZE) });
}

const OPERATIONS = {
  get: (lib, map, entries) => () => entries.reduce((sum, [key]) => sum + lib.get(map, key), 0),
  set:
    (lib, map, { others }) =>
    () =>
      lib.get(
        others.reduce((next, [key, n]) => lib.set(next, key, n), map),
        others[0][0],
      ),
  delete: (lib, map, entries) => () =>
    lib.get(
      entries.reduce((next, [key]) => lib.delete(next, key), map),
      entries[0][0],
    ) ?? 0,
  build: (lib, _, entries) => () => lib.get(lib.build(entries), entries[1][0]),
  range(lib, map, entries) {
    const keys = entries.map(([key]) => key).sort((a, b) => (a < b ? -1 : 1));
    return () => {
      let sum = 0;
      const add = (value) => {
        sum += value;
      };
      for (let at = 0; at < SIZE; at += RANGE) lib.visit(map, keys[at], keys[at + RANGE - 1], add);
      return sum;
    };
  },
};

const mapCases = Object.entries(OPERATIONS).flatMap(([operation, prepare]) =>
  Object.keys(KEYS).map((kind) => {
    const work = (adapt) => (library, entries) =>
      prepare(adapt(library), adapt(library).build(entries), entries);
    return contest(
      `SortedMap ${operation}`,
      kind,
      { load: () => entriesOf(kind), digest: (result) => result },
      Object.fromEntries(Object.entries(ADAPTERS).map(([name, adapt]) => [name, work(adapt)])),
    );
  }),
);

const tasksOf = (size) => shuffled(range(size)).map((due, id) => ({ id, due, done: id % 3 === 0 }));
const isOpen = (task) => !task.done;
const mapOf = ({ Map }, tasks) => Map(tasks.map((task) => [`task ${task.id}`, task]));
const openByDue = ({ view }) => view().filter(isOpen).sortBy('due').list();

/** Each call has one more task with a new date. */
function editing(tasks, apply) {
  let edits = 0;
  return () => {
    const task = tasks[(++edits * 7919) % tasks.length];
    return apply({ ...task, due: (edits * 104_729) % tasks.length });
  };
}

const viewCase = (group, name, size, work) =>
  contest(
    group,
    name,
    { load: () => tasksOf(size), operations: () => 1, digest: (size) => size },
    work,
  );

/** `work` takes the library, and tasks that are due at a Date or at its time. */
function dateCase(group, work) {
  const dueAt = (keyOf) => (library, tasks) =>
    work(
      library,
      tasks.map((task) => ({ ...task, due: keyOf(1.7e12 + task.due * 61_001) })),
    );
  return contest(
    group,
    'Dates',
    { load: () => tasksOf(20_000) },
    {
      varve: dueAt((time) => new Date(time)),
      'varve with numbers': dueAt((time) => time),
    },
  );
}

export const cases = [
  ...mapCases,
  dateCase('SortedMap build', ({ SortedMap }, tasks) => {
    const entries = tasks.map(({ due, id }) => [due, id]);
    return () => SortedMap(entries).first();
  }),
  dateCase('View afresh, 20,000 entities', (library, tasks) => {
    const map = mapOf(library, tasks);
    return () => openByDue(library)(map).first().id;
  }),
  ...[1000, 10_000, 100_000, 1_000_000].map((size) =>
    viewCase('View after one change', count(size), size, {
      varve(library, tasks) {
        const select = openByDue(library);
        let map = mapOf(library, tasks);
        select(map);
        return editing(tasks, (task) => {
          map = map.set(`task ${task.id}`, task);
          return select(map).size;
        });
      },
      array: (_, tasks) =>
        editing(tasks, (task) => {
          tasks[task.id] = task;
          return tasks.filter(isOpen).sort((a, b) => a.due - b.due).length;
        }),
    }),
  ),
  ...['the first call', 'an unrelated Map'].map((name, isUnrelated) => {
    const calling = (prepare) => (library, tasks) => {
      const maps = [tasks, tasksOf(tasks.length)].map((some) => mapOf(library, some));
      const select = prepare(library);
      return () => select(maps.reverse()[0]).size;
    };
    return viewCase('View afresh, 100,000 entities', name, 100_000, {
      varve: calling((library) =>
        isUnrelated ? openByDue(library) : (map) => openByDue(library)(map),
      ),
      eager: calling(
        ({ sortBy }) =>
          (map) =>
            sortBy(map.filter(isOpen).toList(), 'due'),
      ),
    });
  }),
];
