import { LIBRARIES } from '../contenders/index.js';
import { contest } from '../harness/contest.js';
import { KEY_KINDS, orders, received, rows, shuffled } from '../harness/data.js';
import {
  canonical,
  FIXED_PATHS,
  MERGE_PAIRS,
  probesOf,
  webhookPayloads,
} from '../harness/payloads.js';

export const title = 'Nested data, persistent';
export const about =
  "For one path or one item, after `fromJS`. The webhooks are GitHub's 329 examples, and the orders " +
  'are documents of about 1 kB. `mergeDeep` merges each webhook into the one before it of its event; ' +
  'the Kubernetes API is one document of 757 kB. `Map(object)` includes one lookup.';

export const contenders = LIBRARIES;

/** The two libraries have the same names, so they run the same code. */
const both = (work) => ({ varve: work, Immutable: work });

const SHAPES = { webhooks: webhookPayloads, orders: () => orders(300) };
const eachShape = (make) => Object.entries(SHAPES).map(([name, load]) => make(name, load));
const byProbe = { operations: (items) => probesOf(items).length };

export function warm({ fromJS }) {
  const items = [...webhookPayloads(), ...orders(50)];
  const roots = items.map((item) => fromJS(item));
  for (const [index, path] of probesOf(items))
    roots[index].setIn(path, roots[index].getIn(path) ? 0 : 'x');
}

const OBJECTS = {
  'rows of 7 keys': () => rows(2000),
  'webhook repositories': () => webhookPayloads().flatMap(({ repository }) => repository ?? []),
  '20,000 UUIDs': () => [
    received(Object.fromEntries(KEY_KINDS.UUID(20_000).map((id, n) => [id, n]))),
  ],
};

export const cases = [
  ...eachShape((name, load) =>
    contest(
      'Persistent getIn',
      name,
      { load, ...byProbe },
      both(({ fromJS }, items) => {
        const roots = items.map((item) => fromJS(item));
        const probes = probesOf(items);
        return () => probes.map(([index, path]) => roots[index].getIn(path));
      }),
    ),
  ),

  ...Object.entries(FIXED_PATHS).map(([name, { load, paths }]) =>
    contest(
      'Persistent getter',
      name,
      { load, operations: (items) => items.length * paths.length },
      {
        varve({ fromJS, getter }, items) {
          const [roots, getters] = [
            items.map((item) => fromJS(item)),
            paths.map((path) => getter(path)),
          ];
          return () => getters.map((get) => roots.map((root) => get(root)));
        },
        Immutable({ fromJS }, items) {
          const [roots, keys] = [
            items.map((item) => fromJS(item)),
            received(paths.map((path) => path.split('.'))),
          ];
          return () => keys.map((path) => roots.map((root) => root.getIn(path)));
        },
      },
    ),
  ),

  ...eachShape((name, load) =>
    contest(
      'Persistent setIn',
      name,
      { load, ...byProbe, digest: canonical },
      both(({ fromJS }, items) => {
        const roots = items.map((item) => fromJS(item));
        const probes = probesOf(items);
        return () => {
          const results = [...roots];
          for (const [index, path] of probes) results[index] = results[index].setIn(path, 'new');
          return results;
        };
      }),
    ),
  ),

  ...eachShape((name, load) =>
    contest(
      'fromJS',
      name,
      { load, digest: canonical },
      both(
        ({ fromJS }, items) =>
          () =>
            items.map((item) => fromJS(item)),
      ),
    ),
  ),

  ...eachShape((name, load) =>
    contest(
      'toJS',
      name,
      { load, digest: canonical },
      both(({ fromJS }, items) => {
        const list = fromJS(items);
        return () => list.toJS();
      }),
    ),
  ),

  ...Object.entries(OBJECTS).map(([name, load]) =>
    contest(
      'Map(object)',
      name,
      { load },
      both(
        ({ Map }, objects) =>
          () =>
            objects.map((object) => Map(object).get('id')),
      ),
    ),
  ),

  contest(
    'Persistent uniq',
    'webhooks',
    {
      load: () => shuffled([...webhookPayloads(), ...webhookPayloads()]),
      // Both libraries remember hashes, so each sample gets values that have none yet.
      fresh: (twice, { fromJS }) => fromJS(twice),
      digest: (unique) => unique.size,
    },
    { varve: ({ uniq }) => uniq, Immutable: () => (list) => list.toOrderedSet() },
  ),

  ...Object.entries(MERGE_PAIRS).map(([name, load]) =>
    contest(
      'Persistent mergeDeep',
      name,
      {
        load,
        // A merge leaves hints in varve's target, which would help the next sample.
        fresh: (pairs, { fromJS }) => pairs.map((pair) => pair.map((part) => fromJS(part))),
        digest: canonical,
      },
      both(() => (pairs) => pairs.map(([target, source]) => target.mergeDeep(source))),
    ),
  ),
];
