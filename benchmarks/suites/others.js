import { LIBRARIES } from '../contenders/index.js';
import { contest } from '../harness/contest.js';
import { KEY_KINDS, orders, range, rows, shuffled } from '../harness/data.js';

export const title = 'The other calls';
export const about =
  'Every other function and method that has an obvious peer, for one call on 2,000 items or one small ' +
  'object. A peer that changes its argument is given a shallow copy to change. Most large losses are the price of a guarantee: ' +
  '`safe` is a Proxy, a path tests for own keys at each step, `merge` copies symbol keys and gives its input back if nothing changed, ' +
  '`memoize` goes by value and is bounded, `withMutations` batches only runs of one method, the writers count nodes first, ' +
  'and the readers check the layout and convert by the fields of a struct.';
export const isBrief = true;

export const contenders = {
  ...LIBRARIES,
  async varve() {
    const entries = [
      import('varve'),
      import('varve/json'),
      import('varve/csv'),
      import('varve/yaml'),
      import('varve/text'),
      import('varve/struct'),
    ];
    return Object.assign({}, ...(await Promise.all(entries)));
  },
  superjson: async () => (await import('superjson')).default,
  papaparse: async () => (await import('papaparse')).default,
  Zod: () => import('zod'),
  yaml: () => import('yaml'),
};

const SIZE = 2000;
const once = { operations: () => 1, digest: () => 0 };
const COLLATOR = new Intl.Collator('en', { numeric: true });
const isEven = (n) => n % 2 === 0;

function collections({ List, Map, OrderedMap = Map, Set, OrderedSet = Set, Record }) {
  const numbers = shuffled(range(SIZE));
  const keys = KEY_KINDS.UUID(SIZE);
  const entries = keys.map((key, index) => [key, numbers[index]]);
  return {
    List: {
      make: () => List(numbers),
      other: List(numbers),
      nested: List(range(SIZE / 10, () => List(range(10)))),
      key: 1000,
    },
    Map: {
      make: () => OrderedMap(entries),
      other: OrderedMap(entries),
      key: keys[1000],
      keys: keys.slice(0, 500),
    },
    Set: {
      make: () => OrderedSet(numbers),
      other: OrderedSet(numbers.map((n) => n + 1000)),
      key: 1000,
    },
    Record: {
      make: (
        (Type) => () =>
          Type({ a: 1 })
      )(Record({ a: 0, b: 0, c: 0, d: 0 })),
      key: 'a',
    },
  };
}

const SHARED = {
  filter: (c) => c.filter(isEven),
  reduce: (c) => c.reduce((sum, n) => sum + n, 0),
  find: (c) => c.find((n) => n < 0),
  some: (c) => c.some((n) => n < 0),
  every: (c) => c.every((n) => n >= 0),
  count: (c) => c.count(isEven),
  includes: (c) => c.includes(-1),
  forEach: (c) => c.forEach(() => {}),
  sort: (c) => c.sort(),
  'sort(comparator)': (c) => c.sort((a, b) => a - b),
  filterNot: (c) => c.filterNot(isEven),
  findLast: (c) => c.findLast((n) => n < 0),
  findEntry: (c) => c.findEntry((n) => n < 0),
  findKey: (c) => c.findKey((n) => n < 0),
  slice: (c) => c.slice(500, 1500),
  take: (c) => c.take(20),
  skipWhile: (c) => c.skipWhile((n) => n !== 1000),
  reverse: (c) => c.reverse(),
  join: (c) => c.join(),
  max: (c) => c.max(),
  minBy: (c) => c.minBy((n) => n % 100),
  toList: (c) => c.toList(),
  toSet: (c) => c.toSet(),
  keys: (c) => [...c.keys()],
  values: (c) => [...c.values()],
  entries: (c) => [...c.entries()],
  first: (c) => c.first(),
  last: (c) => c.last(),
  has: (c, { key }) => c.has(key),
  clear: (c) => c.clear(),
  toArray: (c) => c.toArray(),
  toJSON: (c) => c.toJSON(),
  toString: (c) => c.toString(),
  equals: (c, { other }) => c.equals(other),
  'make and hashCode': (_, { make }) => make().hashCode(),
  make: (_, { make }) => make(),
};

const METHODS = {
  List: {
    ...SHARED,
    update: (c) => c.update(1000, (n) => n + 1),
    splice: (c) => c.splice(500, 10, 1, 2),
    move: (c) => c.move?.(5, 1500) ?? c.delete(5).insert(1500, c.get(5)),
    lastIndexOf: (c) => c.lastIndexOf(-1),
    flatten: (_, { nested }) => nested.flatten(),
    zip: (c, { other }) => c.zip(other),
    indexOf: (c) => c.indexOf(-1),
    findIndex: (c) => c.findIndex((n) => n < 0),
    flatMap: (c) => c.flatMap((n) => [n, n]),
    withMutations: (c) => c.withMutations((draft) => range(500, (n) => draft.push(n).set(n, 0))),
  },
  Map: {
    ...SHARED,
    map: (c) => c.map((n) => n + 1),
    update: (c, { key }) => c.update(key, (n) => n + 1),
    deleteAll: (c, { keys }) => c.deleteAll(keys),
    mapKeys: (c) => c.mapKeys((_, n) => n),
    mapEntries: (c) => c.mapEntries(([key, n]) => [key, n + 1]),
    mergeWith: (c, { other }) => c.mergeWith((a, b) => a + b, other),
    mergeIn: (c) => c.mergeIn(['new'], { a: 1 }),
    updateIn: (c, { key }) => c.updateIn([key], (n) => n + 1),
    deleteIn: (c, { key }) => c.deleteIn([key]),
    hasIn: (c, { key }) => c.hasIn([key]),
    toObject: (c) => c.toObject(),
    withMutations: (c, { keys }) =>
      c.withMutations((draft) => keys.map((key) => draft.set(key, 0))),
  },
  Set: {
    ...SHARED,
    map: (c) => c.map((n) => n + 1),
    add: (c) => c.add(-1),
    delete: (c, { key }) => c.delete(key),
    union: (c, { other }) => c.union(other),
    intersect: (c, { other }) => c.intersect(other),
    subtract: (c, { other }) => c.subtract(other),
    isSubset: (c) => c.isSubset(range(SIZE)),
    isSuperset: (c) => c.isSuperset(range(SIZE)),
  },
  Record: {
    get: (c) => c.get('a'),
    update: (c) => c.update('a', (n) => n + 1),
    delete: (c) => c.delete('a'),
    merge: (c) => c.merge({ b: 1, c: 2 }),
    setIn: (c) => c.setIn(['b'], 1),
    toObject: (c) => c.toObject(),
    toJS: (c) => c.toJS(),
    equals: (c, { make }) => c.equals(make()),
    'make and hashCode': (_, { make }) => make().hashCode(),
  },
};

const methodCases = Object.entries(METHODS).flatMap(([kind, methods]) =>
  Object.entries(methods).map(([name, call]) => {
    const work = (library) => {
      const fixture = collections(library)[kind];
      const collection = fixture.make();
      return () => call(collection, fixture);
    };
    return contest(
      `Other ${kind} methods`,
      name,
      { ...once, load: () => ({}) },
      { varve: work, Immutable: work },
    );
  }),
);

function plainData() {
  const items = rows(SIZE);
  const [order] = orders(1);
  const ids = items.map(({ uuid }) => uuid);
  const edited = shuffled(items).map((row, at) => (at % 10 ? row : { ...row, score: -1 }));
  return { items, edited, order, row: items[0], ids, others: ids.slice(SIZE / 2) };
}

/** For each: our call, and lodash's. */
const FUNCTIONS = {
  hasIn: [
    (v, { order }) => v.hasIn(order, 'customer.address.city'),
    (_, { order }) => _.has(order, 'customer.address.city'),
  ],
  dig: [
    (v, { order }) => v.dig(order, 'lines', 0, 'sku'),
    (_, { order }) => _.get(order, ['lines', 0, 'sku']),
  ],
  fetchIn: [
    (v, { order }) => v.fetchIn(order, 'lines[0].sku'),
    (_, { order }) => _.get(order, 'lines[0].sku'),
  ],
  safe: [
    (v, { order }) => v.safe(order).lines[0].sku(),
    (_, { order }) => _.get(order, 'lines[0].sku'),
  ],
  selectIn: [
    (v, { items }) => v.selectIn(items, [v.each, 'at', 'x']),
    (_, { items }) => _.map(items, 'at.x'),
  ],
  updateIn: [
    (v, { row }) => v.updateIn(row, 'at.x', (x) => x + 1),
    (_, { row }) => _.update({ ...row, at: { ...row.at } }, 'at.x', (x) => x + 1),
  ],
  deleteIn: [
    (v, { row }) => v.deleteIn(row, 'at.x'),
    (_, { row }) => _.unset({ ...row, at: { ...row.at } }, 'at.x'),
  ],
  merge: [
    (v, { row }) => v.merge(row, { score: -1, more: 1 }),
    (_, { row }) => _.assign({}, row, { score: -1, more: 1 }),
  ],
  pick: [(v, { row }) => v.pick(row, 'id', 'name'), (_, { row }) => _.pick(row, 'id', 'name')],
  omit: [(v, { row }) => v.omit(row, 'id', 'name'), (_, { row }) => _.omit(row, 'id', 'name')],
  valuesAt: [
    (v, { row }) => v.valuesAt(row, 'id', 'name'),
    (_, { row }) => _.at(row, 'id', 'name'),
  ],
  pluck: [(v, { items }) => v.pluck(items, 'name'), (_, { items }) => _.map(items, 'name')],
  partition: [
    (v, { items }) => v.partition(items, 'active'),
    (_, { items }) => _.partition(items, 'active'),
  ],
  countBy: [(v, { items }) => v.countBy(items, 'team'), (_, { items }) => _.countBy(items, 'team')],
  union: [
    (v, { ids, others }) => v.union(ids, others),
    (_, { ids, others }) => _.union(ids, others),
  ],
  intersection: [
    (v, { ids, others }) => v.intersection(ids, others),
    (_, { ids, others }) => _.intersection(ids, others),
  ],
  maxBy: [(v, { items }) => v.maxBy(items, 'score'), (_, { items }) => _.maxBy(items, 'score')],
  sumBy: [(v, { items }) => v.sumBy(items, 'score'), (_, { items }) => _.sumBy(items, 'score')],
  chunk: [(v, { items }) => v.chunk(items, 20), (_, { items }) => _.chunk(items, 20)],
  duplicates: [
    (v, { items }) => v.duplicates(items, 'name'),
    (_, { items }) => _.filter(_.groupBy(items, 'name'), (group) => group.length > 1),
  ],
  uniqLastBy: [
    (v, { items }) => v.uniqLastBy(items, 'uuid'),
    (_, { items }) => _.uniqBy(items.toReversed(), 'uuid').reverse(),
  ],
  collated: [
    (v, { items }) => v.sortBy(items, v.collated('name', COLLATOR)),
    (_, { items }) => items.toSorted((a, b) => COLLATOR.compare(a.name, b.name)),
  ],
  mergeListsBy: [
    (v, { items, edited }) => v.mergeDeepWith(v.mergeListsBy('uuid'), items, edited),
    (_, { items, edited }) =>
      _.values(_.merge({}, _.keyBy(items, 'uuid'), _.keyBy(edited, 'uuid'))),
  ],
  isBlank: [(v, { row }) => v.isBlank(row), (_, { row }) => _.isEmpty(row)],
  wrap: [(v, { ids }) => v.wrap(ids), (_, { ids }) => _.castArray(ids)],
  memoize: [(v, data) => remembered(v, data)('key'), (_, data) => remembered(_, data)('key')],
};

function remembered({ memoize }, data) {
  data.call ??= memoize((key) => key.length);
  return data.call;
}

const onPlainData = (group, name, calls) =>
  contest(
    group,
    name,
    { ...once, load: plainData },
    Object.fromEntries(
      Object.entries(calls).map(([peer, call]) => [
        peer,
        (library, data) => () => call(library, data),
      ]),
    ),
  );

const PATCH = range(20, (n) => ({ op: 'replace', path: `/${n * 50}/at/x`, value: -1 }));

/** Each library reads the text that it wrote itself, once. */
function reading(write, read) {
  return (library, data) => {
    data.text ??= write(library, data);
    return read(library, data.text);
  };
}

const WRITERS = {
  serialize: {
    varve: (v, { items }) => v.serialize(items),
    superjson: (s, { items }) => s.stringify(items),
  },
  toCSV: {
    varve: (v, { items }) => v.toCSV(items.map(({ at, ...flat }) => flat)),
    papaparse: (papa, { items }) =>
      papa.unparse(
        items.map(({ at, ...flat }) => flat),
        { escapeFormulae: true },
      ),
  },
  toYAML: {
    varve: (v, { items }) => v.toYAML(items.slice(0, 200)),
    yaml: (yaml, { items }) => yaml.stringify(items.slice(0, 200)),
  },
};

const asJSON = (_, { items }) => JSON.stringify(items);

const asJSONLines = (_, { items }) => items.map((item) => JSON.stringify(item)).join('\n');
const asDocuments = (_, { items }) =>
  items
    .slice(0, 200)
    .map((item) => `---\n${JSON.stringify(item)}\n`)
    .join('');
const QUERY = 'name=Ada&age=36&tags=a&tags=b';

const FORMATS = {
  ...WRITERS,
  deserialize: {
    varve: reading(WRITERS.serialize.varve, (v, text) => v.deserialize(text)),
    superjson: reading(WRITERS.serialize.superjson, (s, text) => s.parse(text)),
  },
  parseJSON: {
    varve: reading(asJSON, (v, text) => v.parseJSON(text)),
    Immutable: reading(asJSON, ({ fromJS }, text) => fromJS(JSON.parse(text))),
  },
  stringifyJSON: {
    varve: (v, { items }) => v.stringifyJSON(items),
    superjson: WRITERS.serialize.superjson,
  },
  parseJSONLines: {
    varve: reading(asJSONLines, (v, text) => v.parseJSONLines(text)),
    Immutable: reading(asJSONLines, ({ fromJS }, text) =>
      fromJS(text.split('\n').map((line) => JSON.parse(line))),
    ),
  },
  parseYAMLDocuments: {
    varve: reading(asDocuments, (v, text) => v.parseYAMLDocuments(text)),
    yaml: reading(asDocuments, (yaml, text) =>
      yaml.parseAllDocuments(text).map((document) => document.toJS()),
    ),
  },
  parseForm: {
    varve(v, data) {
      data.Form ??= v.struct('Form', {
        name: v.t.string,
        age: v.t.integer,
        tags: v.t.list(v.t.string),
      });
      return v.parseForm(new URLSearchParams(QUERY), { struct: data.Form });
    },
    Zod(z, data) {
      data.Form ??= z.object({
        name: z.string(),
        age: z.coerce.number().int(),
        tags: z.array(z.string()),
      });
      const form = new URLSearchParams(QUERY);
      return data.Form.parse({ ...Object.fromEntries(form), tags: form.getAll('tags') });
    },
  },
  parseCSV: {
    varve: reading(WRITERS.toCSV.varve, (v, text) => v.parseCSV(text)),
    papaparse: reading(WRITERS.toCSV.papaparse, (papa, text) => papa.parse(text, { header: true })),
  },
  parseYAML: {
    varve: reading(WRITERS.toYAML.varve, (v, text) => v.parseYAML(text)),
    yaml: reading(WRITERS.toYAML.yaml, (yaml, text) => yaml.parse(text)),
  },
  'diff by key, shuffled rows': {
    varve: (v, { items, edited }) => v.diff(items, edited, { key: 'uuid' }),
    'fast-json-patch': ({ compare }, { items, edited }) => compare(items, edited),
  },
  applyPatch: {
    varve: (v, { items }) => v.applyPatch(items, PATCH),
    'fast-json-patch': ({ applyPatch }, { items }) => applyPatch(items, PATCH, true, false),
  },
};

export const cases = [
  ...methodCases,
  ...Object.entries(FUNCTIONS).map(([name, [varve, lodash]]) =>
    onPlainData('Other functions', name, { varve, lodash }),
  ),
  ...Object.entries(FORMATS).map(([name, calls]) =>
    onPlainData('Formats and patches', name, calls),
  ),
];
