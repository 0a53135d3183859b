import { changed } from '../describe.js';
import { data, drawn, json, pathInto, text } from '../inputs.js';

const inputs = drawn(150, (r) => {
  const root = data(r);
  return { root, keys: pathInto(r, root), value: r.pick([text(r), 1, json(r)]) };
});

export default function ({ varve: v }, compare) {
  for (const [subject, convert] of [
    ['paths in plain data', (root) => root],
    ['paths in collections', (root) => v.fromJS(root)],
    ['paths in a native Map', (root) => new Map(Object.entries(root))],
  ]) {
    const on = (run) => (input) => changed(convert(input.root), (root) => run(root, input));
    compare(subject, inputs, {
      getIn: on((root, { keys }) => [v.getIn(root, keys, 'none'), v.hasIn(root, keys)]),
      text: on((root, { keys }) => [`${v.path(keys)}`, v.getIn(root, `${v.path(keys)}`)]),
      pointer: on((root, { keys }) => v.getIn(root, v.pointer(`/${keys.join('/')}`))),
      dig: on((root, { keys }) => v.dig(root, ...keys)),
      safe: on((root, { keys }) => keys.reduce((step, key) => step[key], v.safe(root))('none')),
      fetchIn: on((root, { keys }) => v.fetchIn(root, keys)),
      getter: on(
        (root, { keys }) =>
          new Set(
            Array(20)
              .fill(root)
              .map((x) => v.getter(keys)(x)),
          ),
      ),
      selectIn: on((root, { keys }) => v.selectIn(root, [v.each, ...keys.slice(1)])),
      setIn: on((root, { keys, value }) => v.setIn(root, keys, value)),
      'setIn, below what is absent': on((root, { value }) =>
        v.setIn(root, 'new.rows[0].id', value),
      ),
      updateIn: on((root, { keys }) => v.updateIn(root, keys, 0, (old) => [old])),
      'updateIn, to the same': on((root, { keys }) => v.updateIn(root, keys, (old) => old)),
      'updateIn, each': on((root) => v.updateIn(root, [v.each], (old) => old ?? 0)),
      appendIn: on((root, { keys, value }) => v.appendIn(root, keys, value)),
      deleteIn: on((root, { keys }) => v.deleteIn(root, keys)),
      'deleteIn, pruning': on((root, { keys }) => v.deleteIn(root, keys, { prune: true })),
      flattenPaths: on((root) => [v.flattenPaths(root), v.unflattenPaths(v.flattenPaths(root))]),
      blanks: on((root) => [v.isBlank(root), v.blankPaths(root), v.completeness(root, { id: 3 })]),
      pick: on((root) => v.pick(root, 'name', 'a', 'x.y')),
      omit: on((root) => v.omit(root, 'name', 'a', 'x.y')),
      valuesAt: on((root) => v.valuesAt(root, 'tags', 'b').map((value) => v.wrap(value))),
      assignTo: on((root) => v.assignTo({ id: 0, other: 1 }, root, ['id', 'name'])),
    });
  }

  compare('path methods', inputs, {
    reads: ({ root, keys }) => [v.fromJS(root).getIn(keys), v.fromJS(root).dig(...keys)],
    writes: ({ root, keys, value }) => v.fromJS(root).setIn(keys, value).updateIn(keys, v.wrap),
    deleteIn: ({ root, keys }) => v.fromJS(root).deleteIn(keys),
  });
}
