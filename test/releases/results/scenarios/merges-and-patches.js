import { changed } from '../describe.js';
import { data, drawn, edited, json, NAMES, pathInto, times } from '../inputs.js';

const documents = drawn(150, (r) => {
  const a = r.chance(0.5) ? json(r) : data(r);
  return { a, b: r.chance(0.8) ? edited(r, a) : json(r), keys: pathInto(r, a) };
});

const keyedLists = drawn(60, (r) => {
  const rows = times(r.below(12), (id) => ({ id, name: r.pick(NAMES) }));
  const later = rows.filter(() => r.chance(0.8)).map((row) => ({ ...row, name: r.pick(NAMES) }));
  later.splice(r.below(later.length + 1), 0, ...later.splice(0, 2), { id: 99, name: 'new' });
  return { a: { rows }, b: { rows: later } };
});

export default function ({ varve: v }, compare) {
  for (const [kind, convert] of [
    ['plain data', (root) => root],
    ['collections', (root) => v.fromJS(root)],
  ]) {
    const on = (run) => (input) => changed(convert(input.a), (a) => run(a, input.b, input.keys));
    compare(`merges of ${kind}`, [...documents, ...keyedLists], {
      merge: on((a, b) => v.merge(a, b)),
      mergeDeep: on((a, b) => v.mergeDeep(a, b, null)),
      mergeWith: on((a, b) => v.mergeWith((old, next, key) => [old, next, key], a, b)),
      mergeIn: on((a, b, keys = []) => v.mergeIn(a, keys.slice(0, -1), b)),
      mergeDeepIn: on((a, b, keys = []) => v.mergeDeepIn(a, keys.slice(0, -1), b)),
      concatLists: on((a, b) => v.mergeDeepWith(v.concatLists, a, b)),
      unionLists: on((a, b) => v.mergeDeepWith(v.unionLists, a, b)),
      accumulate: on((a, b) => v.mergeDeepWith(v.accumulate, a, b)),
      mergeListsBy: on((a, b) => v.mergeDeepWith(v.mergeListsBy('id'), a, b)),
    });
    compare(`patches of ${kind}`, [...documents, ...keyedLists], {
      diff: on((a, b) => v.diff(a, convert(b))),
      applyPatch: on((a, b) => v.applyPatch(a, v.diff(a, convert(b)))),
      toJSONPatch: on((a, b) => v.toJSONPatch(v.diff(a, convert(b)))),
      'a JSON Patch': on((a, b, keys = ['rows']) =>
        v.applyPatch(a, [
          { op: 'copy', from: `/${keys.join('/')}`, path: '/copy' },
          { op: 'add', path: '/b', value: b },
          { op: 'move', from: '/copy', path: '/moved' },
        ]),
      ),
      reconcile: on((a, b) => v.reconcile(a, convert(b))),
    });
    compare(
      `patches of ${kind}`,
      keyedLists,
      {
        'diff by key': on((a, b) => v.diff(a, convert(b), { key: 'id' })),
        'toJSONPatch for a document': on((a, b) => v.toJSONPatch(v.diff(a, convert(b)), a)),
      },
      { since: 'df5ad27' },
    );
  }
}
