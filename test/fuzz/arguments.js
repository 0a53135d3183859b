/** Arguments of nearly the right shape, so that a call gets past its first check. */
import { desc, each } from 'varve';
import { serialize } from 'varve/json';
import { t } from 'varve/struct';
import { entries, json, key, mutated, storable, TYPES, User } from './data.js';

/** The parameters of functions and methods, by name. Any other name gets any values. */
const SIGNATURES = {
  'data path value': 'getIn hasIn fetchIn setIn appendIn selectIn mergeIn mergeDeepIn',
  'data path callback': 'updateIn',
  'data path options': 'deleteIn',
  'data path field value': 'getAs',
  'data key key': 'dig pick omit valuesAt',
  'data key value': 'get has set delete',
  'data key callback': 'update',
  'data number number value': 'slice splice insert move take takeLast skip skipLast flatten chunk',
  'data callback':
    'SortedMap SortedSet produce forEach map filter reduce find some every count sort findIndex flatMap',
  'data callback data': 'filterNot findLast findKey findEntry findLastIndex takeWhile skipWhile',
  'data callback value': 'mapKeys mapEntries withMutations',
  'data selector': 'uniqBy groupBy indexBy countBy partition pluck sortBy',
  'data selector selector': 'uniqLastBy duplicates minBy maxBy sumBy',
  'data data options': 'diff zip',
  'data data':
    'changedEntries equals compare reconcile merge mergeDeep union intersection difference',
  'callback data data': 'mergeWith mergeDeepWith',
  'data patch': 'applyPatch',
  'patch data': 'toJSONPatch',
  'data data keys': 'assignTo',
  'data options':
    'flattenPaths stringifyJSON serialize toYAML toCSV toXML pretty fromImmutable toImmutable',
  'document options':
    'deserialize parseJSON parseYAML parseCSV parsePairs parseJSONLines parseYAMLDocuments parseForm',
  'callback options': 'memoize derived lazy',
  'field callback key': 'check convert optional nullable transient list',
  'key fields options': 'struct',
  'key keys': 'structFrom',
  'field data': 'parse safeParse standardSchema',
  'field field': 'tuple typesIn',
  'key field': 'from',
  'struct data': 'parsePatch toRaw',
  'storage options': 'persistStorage',
  'reducers data': 'combineReducers',
  'key saved': 'getItem setItem removeItem reviver',
  'document key data': 'in out',
  flat: 'unflattenPaths',
  options: 'devToolsSerialize persistTransform',
  'class options': 'valueType',
  path: 'path desc getter collated mergeListsBy',
};

const OPTIONS = {
  maxNodes: [0, 100],
  max: [1],
  key: ['a', 0],
  toData: [String],
  records: [[]],
  onError: [() => {}],
  prune: [true],
  types: [TYPES],
  struct: [User],
  migrate: [(_, fields) => fields],
  name: ['Row'],
  root: ['root'],
  delimiter: [';'],
  encoding: ['utf-16le'],
  decimal: [','],
  dateOrder: ['dmy'],
  headerLine: [2],
  columns: [['a', 'age']],
  footerLines: [1],
  shortRows: ['pad'],
  quote: [false],
  indent: [2],
  tags: [{ '!a': String }],
  duplicateHeaders: ['rename'],
  escapeFormulas: [false],
  unknownKeys: ['keep', 'reject'],
  keys: ['loose'],
};

function parametersOf(name) {
  const found = Object.entries(SIGNATURES).find(([, names]) => names.split(' ').includes(name));
  return (found?.[0] ?? 'data value value').split(' ');
}

function makersFor(random, { value, container, number }) {
  const step = () => random.pick([key(random), key(random), 'a', 0, number(), each]);
  const pathText = () => mutated(random, random.pick(['a.b[0]', 'a[0][1]', '[0].a']));
  const make = {
    value,
    number,
    data: container,
    class: () => class {},
    struct: () => new User({ a: value() }),
    key: step,
    keys: () => random.some(3, () => key(random)),
    path: () =>
      random.oneOf(
        () => random.some(3, step),
        () => random.some(3, () => (random.chance(0.3) ? value() : step())),
        () => Array(random.pick([40, 999, 5000])).fill(random.pick(['a', 0, each])),
        pathText,
      ),
    callback() {
      const result = value();
      return random.pick([(first) => first, (_, second) => second, () => true, () => result]);
    },
    selector: () => random.oneOf(make.path, make.callback, () => desc('a')),
    patch: () =>
      random.some(3, () => ({
        op: random.pick(['add', 'remove', 'replace', 'move', 'copy', 'test']),
        path: random.oneOf(make.path, () => `/${key(random)}`),
        from: random.oneOf(make.path, () => ''),
        value: value(),
      })),
    flat: () => random.some(4, () => [pathText(), value()]),
    document: () =>
      random.oneOf(
        () => serialize(storable(random)),
        () => mutated(random, JSON.stringify(json(random))),
        () => mutated(random, random.pick(['a,age\n1,2\n', 'a: &x [1]\nb: *x', 'a: 1, age: 2'])),
        () => Uint8Array.from(random.some(9, () => random.below(256))),
      ),
    options() {
      if (random.chance(0.5)) return undefined;
      const [name, choices] = random.pick(Object.entries(OPTIONS));
      return { [name]: random.chance(0.5) ? random.pick(choices) : value() };
    },
    field: () =>
      random.oneOf(
        () => random.pick([t.string, t.number, t.date, t.unknown, t.oneOf(0, 'a'), t.bigint, User]),
        () => random.pick([t.list, t.set, t.map, t.optional, t.tuple])(make.field()),
        () => {
          const tree = t.lazy(() => t.union(t.number, t.list(tree), t.map(tree)));
          return tree;
        },
      ),
    fields: () => Object.fromEntries(entries(random, make.field)),
    reducers: () => Object.fromEntries(entries(random, make.callback)),
    saved: () => ({ state: container(), version: value(), __varve__: { fault: value() } }),
    storage() {
      const saved = random.oneOf(make.document, () =>
        serialize({ state: {}, version: json(random) }),
      );
      return { getItem: () => saved, setItem() {}, removeItem() {} };
    },
  };
  return make;
}

/** A method's receiver takes the place of its first `data` parameter. */
export function argumentsFor(random, hostile, name, isMethod) {
  const make = makersFor(random, hostile);
  const parameters = parametersOf(name);
  if (isMethod && parameters.includes('data')) parameters.splice(parameters.indexOf('data'), 1);
  if (random.chance(0.15)) parameters.length = random.below(parameters.length);
  return parameters.map((kind) => (random.chance(0.25) ? hostile.value() : make[kind]()));
}
