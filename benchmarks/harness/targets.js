const PERSISTENT_MAPS = ['Immutable', 'OrderedMap', 'hamt_plus', 'mori', 'Effect'];

const against = (peer, minimums) =>
  Object.entries(minimums).map(([group, minimum]) => ({ group, peers: [peer], minimum }));

/** What we aim at: how many times a group's cost the cheapest of `peers` should have, at least. */
export const TARGETS = [
  ...against('Immutable', {
    'Map get': 3,
    'Map update': 3.5,
    'Map insert': 3,
    'Map build': 3.5,
    'Map iterate': 3,
    'Map merge': 2.5,
    'Map memory': 2.5,
  }),
  ...against('OrderedMap', {
    'Map delete': 1.5,
    'Map sliding window': 1.5,
    'Map delete and re-insert': 1.5,
    'Map branches': 1.5,
    'Map tuple keys': 1.5,
    'Map 4 to 16 entries': 1.5,
  }),
  ...['get', 'update', 'insert', 'build', 'iterate', 'merge'].map((operation) => ({
    group: `Map ${operation}`,
    peers: PERSISTENT_MAPS,
    minimum: 1,
  })),
  { group: 'Versions, Map merge', name: '100,000', peers: ['Immutable'], minimum: 1000 },
  ...against('Immutable', {
    'List get': 1.5,
    'List set': 1.5,
    'List push': 1.5,
    'List iterate': 1.5,
    'List insert': 50,
    'List delete': 50,
    'List concat': 50,
    'Persistent getIn': 3,
    'Persistent setIn': 4,
    'Persistent fromJS': 5,
    'Persistent mergeDeep': 2,
    'Plain getIn by keys': 4,
  }),
  ...against('lodash', { 'Plain getIn by text': 1, 'Plain mergeDeep': 10 }),
  ...against('@fastify/deepmerge', { 'Plain mergeDeep': 1 }),
  ...against('Mutative', { 'Plain setIn': 1.5 }),
  ...against('fast-deep-equal', { 'Plain equals': 1 }),
  ...against('JSON keys', { 'Plain uniq': 1.5 }),
  ...against('Immutable', { 'Record make': 5, 'Record read': 4, 'Record set': 0.8 }),
  ...against('Valibot', { 'Struct parse': 2 }),
];

/** The targets that `results` has figures for, each with its closest peer and the ratio to it. */
export function scored(results) {
  return TARGETS.flatMap((target) => {
    const [closest] = target.peers
      .map((peer) => ({ peer, ratio: results.ratio(target.group, peer, target.name) }))
      .filter(({ ratio }) => ratio !== undefined)
      .sort((a, b) => a.ratio - b.ratio);
    return closest ? [{ ...target, ...closest }] : [];
  });
}
