import { changed } from '../describe.js';
import { data, drawn, edited, keysOf, NAMES } from '../inputs.js';

const inputs = drawn(48, (r, index) => {
  const { keys } = keysOf(r, index);
  const others = [...keys.filter(() => r.chance(0.3)), ...keysOf(r, index, 3).keys];
  return { keys, others, key: r.pick(others), at: r.below(keys.length + 1), to: r.below(9) - 3 };
});

const isShort = (value) => String(value).length % 2 === 1;
const numbered = (keys) => keys.map((key, index) => [key, index % 7]);

const ON_ALL = {
  reads: (c, { key }) => [c.size, c.isEmpty(), c.has(key), c.get(key), c.includes(key)],
  ends: (c) => [c.first(), c.last()],
  searches: (c) => [c.find(isShort), c.some(isShort), c.every(isShort), c.count(isShort)],
  iteration: (c) => [c.keys(), c.values(), c.entries(), c.toArray()],
  reduce: (c) => c.reduce((seen, value, key) => seen + isShort(value) + 2 * isShort(key), 0),
  forEach(c) {
    const seen = [];
    c.forEach((value, key) => void seen.push([value, key]));
    return seen;
  },
  map: (c) => c.map((value) => [value]),
  'map to itself': (c) => c.map((value) => value),
  filter: (c) => c.filter(isShort),
  'filter out nothing': (c) => c.filter(() => true),
  clear: (c) => c.clear(),
  toJS: (c) => c.toJS(),
  toJSON: (c) => c.toJSON(),
  toString: (c) => c.toString(),
};
const ON_ALL_SINCE_DF5AD27 = {
  take: (c, { at }) => [c.take(at), c.takeLast(at), c.takeWhile(isShort)],
  skip: (c, { at }) => [c.skip(at), c.skipLast(at), c.skipWhile(isShort)],
  filterNot: (c) => c.filterNot(isShort),
  findLast: (c) => [c.findLast(isShort), c.findKey(isShort), c.findEntry(isShort)],
  extremes: (c) => [c.min(), c.max(), c.minBy(isShort), c.maxBy(isShort)],
  conversions: (c) => [c.toList(), c.toSet()],
};
const ON_UNSORTED = {
  sort: (c) => c.sort(),
  sortBy: (c) => c.sortBy(isShort),
};
// Lists had these from the start, and the other collections gained them later.
const ON_SEQUENCES = {
  slice: (c, { at, to }) => c.slice(to, at),
  join: (c) => c.join('|'),
};
const ON_REVERSIBLE = { ...ON_SEQUENCES, reverse: (c) => c.reverse() };
const ON_SORTED = {
  ...ON_SEQUENCES,
  ranks: (c, { key, at, to }) => [c.at(at), c.at(to), c.indexOf(key), c.descending()],
  neighbours: (c, { key }) => [c.floor(key), c.ceiling(key)],
  range: (c, { key, others }) => [c.range(key), c.range(undefined, key), c.range(others[0], key)],
};
const ON_MAPS = {
  set: (c, { key }) => c.set(key, 1),
  update: (c, { key }) => c.update(key, (n = 0) => n + 1),
  delete: (c, { key }) => c.delete(key),
  'delete and add again': (c, { others, key }) => c.deleteAll(others).set(key, 'again'),
  merge: (c, { others }) => c.merge(numbered(others)),
  mergeWith: (c, { others }) => c.mergeWith((a, b) => a + b, numbered(others)),
  mapKeys: (c) => c.mapKeys((key) => [key]),
  mapEntries: (c) => c.mapEntries(([key, value]) => [[value, key], key]),
  toObject: (c) => c.toObject(),
  withMutations: (c, { key, others }) => c.withMutations((m) => m.delete(others[0]).set(key, 9)),
};
const ON_SETS = {
  add: (c, { key }) => c.add(key),
  delete: (c, { key }) => c.delete(key),
  union: (c, { others }) => c.union(others),
  intersect: (c, { others }) => c.intersect(others),
  subtract: (c, { others }) => c.subtract(others),
  subsets: (c, { others, key }) => [c.isSubset(others), c.isSuperset(c.delete(key))],
  withMutations: (c, { key, others }) => c.withMutations((s) => s.delete(others[0]).add(key)),
};
const ON_LISTS = {
  ...ON_REVERSIBLE,
  set: (c, { at, key }) => c.set(at, key),
  update: (c, { to }) => c.update(to, (item) => [item]),
  delete: (c, { at }) => c.delete(at),
  insert: (c, { at, key }) => c.insert(at, key),
  'push and unshift': (c, { others, key }) => c.push(...others).unshift(key, 0),
  'pop and shift': (c) => c.pop().shift(),
  splice: (c, { at, to, others }) => c.splice(at, to, ...others),
  concat: (c, { others }) => c.concat(others, c),
  indexes: (c, { key, to }) => [c.indexOf(key), c.findIndex(isShort), c.get(to)],
  flatMap: (c) => c.flatMap((item) => (isShort(item) ? [item, item] : [])),
  withMutations: (c, { key }) => c.withMutations((list) => list.push(key).set(0, key)),
};
const ON_LISTS_SINCE_DF5AD27 = {
  move: (c, { at, to }) => c.move(at, to),
  'last indexes': (c, { key }) => [c.lastIndexOf(key), c.findLastIndex(isShort)],
  flatten: (c) => c.push(c).flatten(),
  zip: (c, { others }) => c.zip(others),
};

export default function ({ varve: v }, compare) {
  function methods(subject, make, table, options) {
    const runs = Object.entries(table).map(([name, call]) => [
      name,
      (input) => changed(make(input.keys), (collection) => call(collection, input)),
    ]);
    compare(subject, inputs, Object.fromEntries(runs), options);
  }

  const later = { since: 'df5ad27' };
  for (const [subject, make, own, ownLater] of [
    ['List', (keys) => v.List(keys), { ...ON_UNSORTED, ...ON_LISTS }, ON_LISTS_SINCE_DF5AD27],
    ['Map', (keys) => v.Map(numbered(keys)), { ...ON_UNSORTED, ...ON_MAPS }, ON_REVERSIBLE],
    ['Set', (keys) => v.Set(keys), { ...ON_UNSORTED, ...ON_SETS }, ON_REVERSIBLE],
    ['SortedMap', (keys) => v.SortedMap(numbered(keys)), { ...ON_SORTED, ...ON_MAPS }],
    ['SortedSet', (keys) => v.SortedSet(keys), { ...ON_SORTED, ...ON_SETS }],
  ]) {
    methods(subject, make, { ...ON_ALL, ...own });
    methods(subject, make, { ...ON_ALL_SINCE_DF5AD27, ...ownLater }, later);
  }

  compare('collections', inputs, {
    'other names': ({ others }) => [
      v.PersistentList.of(...others),
      v.PersistentSet.of(...others),
      v.PersistentMap(new Map(numbered(others))),
    ],
    guards: ({ others }) =>
      [others, v.List(others), v.Set(others), v.Map(numbered(others))].map((value) => [
        v.List.isList(value),
        v.Set.isSet(value),
        v.Map.isMap(value),
        v.Record.isRecord(value),
      ]),
    comparator: ({ keys, key }) => v.SortedSet(keys, (a, b) => v.compare(b, a)).add(key),
  });

  const pairs = drawn(200, (r) => {
    const a = data(r);
    return { a, b: r.chance(0.3) ? structuredClone(a) : edited(r, a) };
  });
  compare('values', pairs, {
    fromJS: ({ a }) => v.fromJS({ a, map: new Map([[1, a]]), set: new Set([a]) }),
    toJS: ({ a, b }) => changed({ a: v.fromJS(a), b }, v.toJS),
    equals: ({ a, b }) => [v.equals(a, b), v.fromJS(a).equals(v.fromJS(b)), v.equals(a, v.Map(a))],
    hash: ({ a }) => v.hash(v.fromJS(a)) === v.fromJS(structuredClone(a)).hashCode(),
    compare: ({ a, b }) => [v.compare(a, b), v.compare(v.fromJS(b), v.fromJS(a))],
    valueType({ a, b }) {
      class Model {}
      v.valueType(Model);
      const [first, second] = [a, b].map((fields) => Object.assign(new Model(), fields));
      return [v.equals(first, second), v.diff(first, second), v.setIn(first, 'seen', true)];
    },
  });

  const Home = v.Record({ city: 'Oslo', zip: '' }, 'Home');
  class Person extends v.Record({ name: '', age: 0, home: Home({ zip: '0150' }) }, 'Person') {
    get initial() {
      return this.name[0];
    }
  }
  const people = drawn(60, (r) => ({
    name: r.pick(NAMES),
    ...r.pick([{}, { age: r.below(3) }, { age: undefined }, { home: { city: 'Rome' } }, { no: 1 }]),
  }));
  compare('Record', people, {
    new: (fields) => [new Person(fields), new Person(fields).initial, String(new Person(fields))],
    set: (fields) => changed(new Person(fields), (person) => person.set('age', 1)),
    update: (fields) => new Person(fields).update('name', (name) => `${name}!`).delete('home'),
    merge: (fields) => changed(new Person({ name: 'Ada' }), (person) => person.mergeDeep(fields)),
    conversions: (fields) => [new Person(fields).toObject(), JSON.stringify(new Person(fields))],
  });
}
