import { drawn, keysOf, NAMES, number, times } from '../inputs.js';

const inputs = drawn(48, (r, index) => {
  const { keys } = keysOf(r, index, r.pick([1, 5, 40, 200]));
  const task = () => ({
    key: r.pick(keys),
    owner: r.pick(NAMES),
    done: r.chance(0.3),
    cost: number(r),
  });
  const id = () => r.below(keys.length + 3);
  return {
    container: r.pick(['Map', 'Map', 'SortedMap']),
    rowKind: r.pick(['plain', 'Record', 'struct']),
    tasks: keys.map(() => [id(), task()]),
    steps: times(8, () =>
      r.oneOf(
        () => ['set', id(), task()],
        () => ['toggle', id()],
        () => ['delete', id()],
        () => ['deleteAll', r.some(keys.length, id)],
        () => ['undo'],
      ),
    ),
  };
});

export default function ({ varve: v, struct: { struct, t } }, compare) {
  const TaskRecord = v.Record({ key: null, owner: '', done: false, cost: 0 }, 'TaskRecord');
  const Task = struct('Task', { key: t.unknown, owner: t.string, done: t.boolean, cost: t.number });
  const makers = { plain: (task) => task, Record: TaskRecord, struct: (task) => Task.parse(task) };

  function versionsOf({ container, rowKind, tasks, steps }) {
    const make = makers[rowKind];
    const versions = [v[container](tasks.map(([id, task]) => [id, make(task)]))];
    const actions = {
      set: (map, id, task) => map.set(id, make(task)),
      toggle: (map, id) => (map.has(id) ? map.updateIn([id, 'done'], (done) => !done) : map),
      delete: (map, id) => map.delete(id),
      deleteAll: (map, ids) => map.deleteAll(ids),
      undo: (map) => versions.at(-2) ?? map,
    };
    for (const [action, ...args] of steps) versions.push(actions[action](versions.at(-1), ...args));
    return versions;
  }

  /** Each version's result, or a note that it is the very result of the version before. */
  const through = (makeEnd) => (input) => {
    const end = makeEnd(v.view());
    const results = versionsOf(input).map((version) => end(version));
    return results.map((result, at) => (result === results[at - 1] ? 'the same' : result));
  };
  const open = (all) => all.filter((task) => !task.done);

  compare('view', inputs, {
    list: through((all) => open(all).list()),
    map: through((all) => all.map((task, id) => [id, task.done]).list()),
    count: through((all) => open(all).count()),
    sum: through((all) => open(all).sum('cost')),
    sortBy: through((all) => open(all).sortBy('key').list()),
    'sortBy two': through((all) => all.sortBy(v.collated('owner', 'en'), v.desc('key')).list()),
    'count of groups': through((all) => open(all).groupBy('key').count()),
    'sum of groups': through((all) => all.groupBy((task) => task.key).sum((task) => task.cost)),
    'sorted groups': through((all) => open(all).groupBy('owner').sortBy(v.desc('cost')).list()),
    changedEntries: (input) =>
      versionsOf(input).map((version, at, all) => [...v.changedEntries(all.at(at - 1), version)]),
  });
}
