import { LIBRARIES } from '../contenders/index.js';
import { contest } from '../harness/contest.js';
import { orders, received, rows } from '../harness/data.js';
import {
  canonical,
  FIXED_PATHS,
  leafPaths,
  MERGE_PAIRS,
  probesOf,
  webhookPayloads,
} from '../harness/payloads.js';

export const title = 'Nested data, plain';
export const about =
  'The same as plain objects. `getter` and "fixed paths" read a few paths from every item; "any path" ' +
  'reads each of thousands once, which no parse cache can hold. The document is 2,000 orders, and ' +
  '`diff` and `reconcile` compare it with a parsed copy that has 20 changes. The peers of `getIn` ' +
  'also read inherited properties, and those of the last three ignore symbol keys; that is what they save.';

export const contenders = LIBRARIES;

const readers = (work) => ({
  varve: ({ getIn }, data) => work(getIn, data),
  lodash: ({ get }, data) => work(get, data),
  'es-toolkit': ({ get }, data) => work(get, data),
  dlv: work,
});

const comparers = (work) => ({
  varve: ({ equals }, data) => work(equals, data),
  lodash: ({ isEqual }, data) => work(isEqual, data),
  'fast-deep-equal': work,
  'fast-equals': work,
});

/** An app reads and compares objects of many shapes. */
export function warm(library, name) {
  const [items, copies] = [webhookPayloads(), webhookPayloads()];
  comparers((equals) => equals(items, copies))[name]?.(library);
  readers((get) => probesOf(items).map(([index, path]) => get(items[index], path)))[name]?.(
    library,
  );
}

const byProbe = { load: webhookPayloads, operations: (items) => probesOf(items).length };

const readEach = (spell) =>
  readers((get, items) => {
    const probes = probesOf(items).map(([index, path]) => [index, spell(path)]);
    return () => probes.map(([index, path]) => get(items[index], path));
  });

const fixedPathCases = (group, suffix, ours) =>
  Object.entries(FIXED_PATHS).map(([name, { load, paths }]) => {
    const work = readers(
      (get, items) => () => paths.map((path) => items.map((item) => get(item, path))),
    );
    const operations = (items) => items.length * paths.length;
    return contest(group, name + suffix, { load, operations }, { ...work, ...ours?.(paths) });
  });

function writeEach(setIn, items) {
  const probes = probesOf(items);
  return () => {
    const results = [...items];
    for (const [index, path] of probes) results[index] = setIn(results[index], path, 'new');
    return results;
  };
}

const assigning = (produce) => (root, path, value) =>
  produce(root, (draft) => {
    let node = draft;
    for (let depth = 0; depth < path.length - 1; depth++) node = node[path[depth]];
    node[path.at(-1)] = value;
  });

/** A document, and a parsed copy of it in which 20 leaves differ. */
function revisions(load) {
  const [before, after] = [load(), load()];
  const paths = leafPaths(after);
  for (let change = 0; change < 20; change++) {
    const path = paths[Math.floor(((change + 0.5) * paths.length) / 20)];
    path.slice(0, -1).reduce((node, key) => node[key], after)[path.at(-1)] = 'changed';
  }
  return [before, after];
}

const DOCUMENTS = {
  'a document': () => ({ orders: orders(2000) }),
  'all webhooks': () => ({ events: webhookPayloads() }),
};
const one = () => 1;

export const cases = [
  contest(
    'Plain getIn by keys',
    'any path',
    byProbe,
    readEach((path) => path),
  ),
  contest(
    'Plain getIn by text',
    'any path',
    byProbe,
    readEach((path) => received(path.join('.'))),
  ),
  ...fixedPathCases('Plain getIn by text', ', fixed paths'),
  ...fixedPathCases('Plain getter', '', (paths) => ({
    varve({ getter }, items) {
      const getters = paths.map((path) => getter(path));
      return () => getters.map((get) => items.map((item) => get(item)));
    },
  })),

  contest(
    'Plain setIn',
    'webhooks',
    { ...byProbe, digest: canonical },
    {
      varve: ({ setIn }, items) => writeEach(setIn, items),
      Immutable: ({ setIn }, items) => writeEach(setIn, items),
      Immer: (produce, items) => writeEach(assigning(produce), items),
      Mutative: (create, items) => writeEach(assigning(create), items),
    },
  ),

  ...Object.entries(MERGE_PAIRS).map(([name, load]) => {
    const mergeEach = (merge, pairs) => () =>
      pairs.map(([target, source]) => merge(target, source));
    return contest(
      'Plain mergeDeep',
      name,
      { load, digest: canonical },
      {
        varve: ({ mergeDeep }, pairs) => mergeEach(mergeDeep, pairs),
        lodash: ({ merge }, pairs) =>
          mergeEach((target, source) => merge({}, target, source), pairs),
        'es-toolkit': ({ toMerged }, pairs) => mergeEach(toMerged, pairs),
        '@fastify/deepmerge': mergeEach,
      },
    );
  }),

  ...Object.entries({
    webhooks: webhookPayloads,
    'small rows': () => rows(2000),
    'a document': () => [DOCUMENTS['a document']()],
  }).map(([name, load]) =>
    contest(
      'Plain equals',
      name,
      { load },
      comparers((equals, items) => {
        const copies = load();
        return () => items.map((item, index) => equals(item, copies[index]));
      }),
    ),
  ),

  ...Object.entries(DOCUMENTS).map(([name, load]) =>
    contest(
      'diff',
      name,
      { load: () => revisions(load), operations: one },
      {
        varve:
          ({ diff }, pair) =>
          () =>
            diff(...pair).length,
        'fast-json-patch':
          ({ compare }, pair) =>
          () =>
            compare(...pair).length,
      },
    ),
  ),

  ...Object.entries(DOCUMENTS).map(([name, load]) =>
    contest(
      'reconcile',
      name,
      { load: () => revisions(load), operations: one },
      {
        varve:
          ({ reconcile }, pair) =>
          () =>
            reconcile(...pair),
        'TanStack Query':
          ({ replaceEqualDeep }, pair) =>
          () =>
            replaceEqualDeep(...pair),
      },
    ),
  ),
];
