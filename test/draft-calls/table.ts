/**
 * The calls that are made of each export. A call gets the function, the subject `x`, and:
 *
 * - `base` and `now`: real values, what `x` was made from and what it is so far;
 * - `path`: the keys from `x` to a row, and `key`, the first of them.
 */
import Immutable from 'immutable';
import { format } from 'pretty-format';
import {
  concatLists,
  diff,
  each,
  equals,
  hash,
  List,
  mergeDeepWith,
  Map as PMap,
  Set as PSet,
  Record,
  SortedMap,
  SortedSet,
  sortBy,
  toJS,
} from 'varve';
import { serialize } from 'varve/json';
import { openStruct, parse, struct, t } from 'varve/struct';
import { z } from 'zod';
import { Entity, leniently, Pair, Sheet } from './subjects.js';

const Keyed = struct('Keyed', { rows: t.map(t.unknown, { key: t.union(t.integer, t.string) }) });

const alone = (f, x) => f(x);
const first = (f, x, { base }) => f(x, base);
const second = (f, x, { base }) => f(base, x);
const twice = (f, x) => f(x, x);
const besideItsValue = (f, x, { now }) => [f(x, now), f(now, x)];
const eitherSide = [first, second, twice, besideItsValue];
const besideEachKind = [[], List(), {}, PMap(), new Map(), PSet(), SortedMap()].map(
  (empty) => (f, x) => [f(x, empty), f(empty, x)],
);
const atPath = (f, x, { path }) => f(x, path);
const atKey = (f, x, { key }) => f(x, key);
const byId = (f, x) => f(x, ['id']);
const byItself = (f, x) => f(x, (item) => item);
const amongItems = (f, x) => f([x, x], (item) => item);
const besideItsValueAsItem = (f, x, { now }) => f([x, now, x], (item) => item);
const selecting = [byId, byItself, amongItems, (f, x) => f(x, 'n'), (f, x) => f(x, 'tags')];
const writing = [alone, (f, x) => f([x]), (f, x) => f(x, { maxNodes: 1000 })];
const severalSources = (f, x) =>
  f(
    x,
    [
      ['count', 7],
      ['count', 8],
    ],
    [['count', 9]],
  );
const incoming = (_, value) => value;
const checking =
  (...args) =>
  (f, x) =>
    parse(f(...args), x);
const RowStruct = struct('Row', { id: t.integer, tags: t.list(t.string) });
const FIELDS = [t.unknown, Sheet, t.list(RowStruct), t.set(RowStruct), t.map(t.unknown)];
const againstFields = FIELDS.map((field) => (f, x) => f(field, x));
const TYPES = [Pair, Sheet, Entity];

function memoryStorage() {
  const texts = new Map();
  return {
    texts,
    getItem: (key) => texts.get(key) ?? null,
    setItem: (key, text) => texts.set(key, text),
    removeItem: (key) => texts.delete(key),
  };
}

/** Their results hold no drafts, and so outlive the recipe. */
export const DETACHED = {
  // Like `produce`, it checks a struct, and so refuses one that is invalid for the moment.
  current: [(f, x) => leniently(() => f(x))],
  equals: [...eitherSide, ...besideEachKind],
  compare: [...eitherSide, ...besideEachKind],
  hash: [(f, x, { base, now }) => [f(x) === f(now), f(x) === f(base)]],
  diff: [
    ...eitherSide,
    ...besideEachKind,
    (f, x, { base }) => [f(base, x, { key: 'id' }), f(x, base, { key: 'id' })],
  ],
  toJSONPatch: [
    (f, x) => f([{ op: 'add', path: ['a'], value: x }]),
    (f, x, { base, now }) => f(diff(now, base), x),
  ],
  hasIn: [atPath, (f, x, { path }) => f(x, [...path, 'tags', 1]), (f, x) => f(x, 'b')],
  isBlank: [alone],
  completeness: [alone, (f, x) => f(x, { a: 2 })],
  sumBy: [(f, x) => f(x, ['n'])],
  path: [(f, _, { path }) => f(path).keys],
  pointer: [alone],
  'List.isList': [alone, (_, x) => x instanceof List],
  'Map.isMap': [alone, (_, x) => x instanceof PMap],
  'Set.isSet': [alone, (_, x) => x instanceof PSet],
  'Record.isRecord': [alone, (_, x) => x instanceof Record],
  'SortedMap.isSortedMap': [alone, (_, x) => x instanceof SortedMap],
  'SortedSet.isSortedSet': [alone, (_, x) => x instanceof SortedSet],
  parsePatch: [
    (f, x) => f(x, {}),
    (f, x) => f(x, { count: 2, prefs: { dark: null }, other: 1 }),
    (f, x) => f(x, { prefs: { dark: false } }),
    (f, x) => f(x, { prefs: { dark: null } }, { allow: ['prefs.dark'] }),
    (f, x) => f(x, { count: 2, prefs: { wide: null } }, { allow: ['prefs.dark'] }),
  ],
  toRaw: [alone],
  typesIn: [(f) => f(t.list(Sheet))],
  serialize: writing,
  stringifyJSON: writing,
  toYAML: writing,
  toCSV: writing,
  toXML: [...writing, (f, x) => f(x, { root: 'root' })],
  pretty: writing,
  deserialize: [(f, _, { now }) => f(serialize(now), { types: TYPES })],
  parseJSON: [alone],
  parseJSONLines: [alone, (f) => f('{"a":1}', { encoding: 'utf-8' })],
  parseYAML: [alone, (f) => f('a: !up b', { tags: { '!up': String } })],
  parseYAMLDocuments: [alone, (f) => f('a: 1', { maxNodes: 10 })],
  parseCSV: [alone, (f) => f('1,2', { columns: ['a', 'b'] })],
  parsePairs: [alone, (f) => f('a: 1', { struct: Sheet })],
  'serializableCheck.isSerializable': [alone],
  devToolsSerialize: [
    (f, x) => [f({ types: TYPES }).replacer('', x)].filter((shown) => shown.__varve__),
  ],
  persistStorage: [
    (f, x) => {
      const storage = memoryStorage();
      f(storage, { types: TYPES }).setItem('app', { state: { x }, version: 0 });
      return storage.texts;
    },
  ],
  persistTransform: [(f, x) => f({ types: TYPES, onError() {} }).in(x, 'x', { x })],
  equalityTester: [...eitherSide, ...besideEachKind],
  'snapshotSerializer.test': [alone],
  'snapshotSerializer.serialize': [
    (serialize, x) => format(x, { plugins: [{ test: (value) => value === x, serialize }] }),
  ],
  installFormatters: [
    (f, x) => {
      f();
      const [formatter] = globalThis.devtoolsFormatters;
      return [formatter.header(x), formatter.hasBody(x)];
    },
  ],
};

/** Each part of a draft that their results hold is a draft, so that a write reaches the recipe. */
export const PARTS = {
  castDraft: [alone],
  freeze: [alone],
  getIn: [
    atPath,
    (f, x, { path }) => f(x, [...path, 'tags', -1]),
    ...['twice', 'extra', 'b', 'count', 'size', 'length'].map((key) => (f, x) => f(x, [key], 0)),
  ],
  dig: [(f, x, { path }) => f(x, ...path)],
  fetchIn: [atPath, (f, x) => f(x, 'b')],
  // Often enough for the getter to be compiled.
  getter: [(f, x, { path }) => Array(20).fill(x).map(f(path))],
  safe: [(f, x, { path }) => path.reduce((step, key) => step[key], f(x))()],
  selectIn: [(f, x) => f(x, [each]), (f, x) => f(x, [each, each])],
  valuesAt: [atKey],
  pick: [atKey, (f, x) => f(x, 'a', 'b', 'c', 'extra'), (f, x) => f(x, 'c', 'a'), alone],
  omit: [atKey, (f, x) => f(x, 'b'), alone],
  assignTo: [(f, x, { key }) => f({}, x, [key, 'twice'])],
  wrap: [alone],
  chunk: [alone],
  uniq: [alone, (f, x) => f([x, x])],
  uniqBy: selecting,
  uniqLastBy: selecting,
  duplicates: [...selecting, alone],
  groupBy: selecting,
  countBy: selecting,
  indexBy: selecting,
  partition: [...selecting, (f, x) => f(x, (item) => item.id === 2)],
  pluck: selecting,
  sortBy: [...selecting, alone],
  minBy: selecting,
  maxBy: selecting,
  desc: [(f, x) => sortBy(x, f(['id']))],
  collated: [(f, x) => sortBy(x, f(['tags', 0], ['en']))],
  union: [twice, (f, x) => f([], x), (f, x) => f(List(), x)],
  intersection: [first, twice, (f, x, { now }) => f(x, now)],
  difference: [first, twice, (f, x, { now }) => f(x, now)],
  flattenPaths: [alone, (f, x) => f(x, { maxNodes: 1000 })],
  unflattenPaths: [alone, (f, x) => f({ 'a.b': x }), (f, x) => f({ 'a[]': x })],
  blankPaths: [alone],
  changedEntries: [(f, x) => [...f({}, x)], (f, x) => [...f(x, PMap())]],
  List: [(f, x) => f(x).toArray()],
  Map: [(f, x) => f(x).toArray(), (f, x) => f([[x, x]])],
  Set: [(f, x) => f(x).toArray()],
  SortedMap: [(f, x) => f(x).toArray()],
  SortedSet: [(f, x) => f(x).toArray()],
  'List.of': [twice],
  'Set.of': [twice],
  openStruct: [alone],
  extras: [alone],
};

/** Their results are new values, made of a draft's parts and of others. */
export const BUILDERS = {
  produce: [(f, x) => leniently(() => [f(x, () => {}), f(() => {})(x)])],
  fromJS: [alone],
  parsePatch: [
    (f, x) => f(new Sheet({ a: 1 }), { a: x }),
    (f, x) => f(new Sheet({ a: 1 }), x),
    (f, x) => f(new Sheet({ a: 1 }), x, { allow: ['a', 'prefs.dark'] }),
    (f, x) => f(new Sheet({ a: 1 }), { prefs: x }, { allow: ['prefs.dark'] }),
    (f, x) => f(Keyed.of({}), { rows: x }),
    (_, x) => Keyed.of(x),
    (f, x) => f(struct('Holder', { held: Sheet }).of(x), { held: { prefs: { dark: null } } }),
  ],
  setIn: [
    (f, x, { path }) => f(x, [...path, 'n'], 9),
    (f, x, { key }) => f(x, [key], null),
    (f, x) => f(x, ['count'], 7),
    (f, x, { path }) => f(x, [...path, 'fresh', 'deep'], 1),
    (f, x) => f(x, ['fresh', 'deep'], 1),
    (f, x) => f(x, [each, 'n'], 0),
    (f, x) => f(new Sheet({ a: 1 }), ['a'], x),
    (f, x) => f(struct('Holder', { held: t.list(RowStruct) }).of([]), ['held'], x),
  ],
  updateIn: [
    (f, x, { path }) => f(x, [...path, 'n'], (n) => n + 1),
    (f, x) => f(x, [each], (child) => child),
    (f, x) => f({}, ['a'], x, (given) => [given]),
  ],
  appendIn: [(f, x, { path }) => f(x, [...path, 'tags'], 'more'), (f, x) => f(x, [], 1, x)],
  deleteIn: [
    atPath,
    (f, x) => f(x, [each]),
    (f, x, { path }) => f(x, [...path, 'tags', 0], { prune: true }),
  ],
  merge: [...eitherSide, ...besideEachKind, (f, x) => f(x, { count: 7 }), severalSources],
  mergeDeep: [
    ...eitherSide,
    ...besideEachKind,
    severalSources,
    (f, x) => f(x, { a: { tags: ['other'], fresh: { deep: [1] } }, b: [{}] }),
  ],
  mergeWith: [first, second].map(
    (call) => (f, x, context) => call((a, b) => f(incoming, a, b), x, context),
  ),
  mergeDeepWith: [first, second].map(
    (call) => (f, x, context) => call((a, b) => f(concatLists, a, b), x, context),
  ),
  mergeIn: [(f, x, { path }) => f(x, path, { n: 9 }), (f, x) => f({}, ['a'], x)],
  mergeDeepIn: [(f, x, { path }) => f(x, path, { tags: [] }), (f, x) => f(PMap(), ['a'], x)],
  concatLists: [...eitherSide, ...besideEachKind],
  unionLists: [...eitherSide, ...besideEachKind],
  accumulate: [...eitherSide, ...besideEachKind],
  mergeListsBy: [
    (f, x, { base }) => [f(['id'])(x, base), f(['id'])(base, x)],
    (f, x, { base }) => mergeDeepWith(f('id'), { x }, { x: base }),
  ],
  applyPatch: [
    (f, x, { base, now }) => f(x, diff(now, base), { maxNodes: 1000 }),
    (f, x, { now }) => f(x, [{ op: 'test', path: [], value: now }]),
    (f, x, { path }) => f(x, [{ op: 'copy', from: path, path: [...path, 'twin'] }]),
    (f, x, { path }) => f(x, [{ op: 'remove', path }]),
    (f, x, { path }) => f(x, [{ op: 'add', path, value: null }]),
    (f, x) => f(PMap(), [{ op: 'add', path: '/a', value: x }]),
  ],
  reconcile: [...eitherSide, ...besideEachKind],
  changedEntries: eitherSide.slice(0, 3).map((call) => (f, x, context) => [...call(f, x, context)]),
  toJS: [alone],
  'serializableCheck.getEntries': [alone],
  uniq: [(f, x, { base, now }) => f([x, now, base])],
  uniqBy: [besideItsValueAsItem],
  groupBy: [besideItsValueAsItem],
  union: [second],
  intersection: [second],
  difference: [second],
  Set: [(f, x, { now }) => [f([x]).has(now), f([now]).has(x)]],
  memoize: [
    (f, x, { base }) => {
      const keysOf = f((value) => Object.keys(toJS(value) ?? {}), { max: 2 });
      return [keysOf(base), keysOf(x)];
    },
  ],
  derived: [(f, x) => f(toJS)(x)],
  Record: [
    (f, x) => f({ a: 0, b: 0, c: 0, count: 0 })(x),
    (f, x) => f({ pair: Pair() })({ pair: x }),
    (f, x) => f({ held: x }, 'Holder')(),
    (_, x) => Pair(x),
  ],
  struct: [
    (f, x) => new (f('Holder', { held: t.list(RowStruct) }, { keys: 'loose' }))({ held: x }),
    (f, x) => f('Holder', { held: Sheet }).parse({ held: x }),
    (_, x) => new Sheet(x),
    (_, x) => Sheet.of(x),
    (_, x) => Sheet.parse(x),
    (_, x) => Sheet.safeParse(x),
    (_, x) => Sheet['~standard'].validate(x),
  ],
  structFrom: [(f, x) => f('Dynamic', ['a', 'b']).parse(x)],
  parse: againstFields,
  safeParse: againstFields,
  standardSchema: FIELDS.map((field) => (f, x) => f(field)['~standard'].validate(x)),
  getAs: FIELDS.map((field) => (f, x) => f({ x }, ['x'], field, 'refused')),
  't.list': [checking(t.unknown), checking(t.list(t.unknown))],
  't.set': [checking(t.unknown)],
  't.map': [checking(t.unknown), checking(RowStruct)],
  't.tuple': [checking(RowStruct, RowStruct)],
  't.union': [checking(Sheet, t.list(t.unknown), t.map(t.unknown), t.set(t.unknown))],
  't.optional': [checking(z.array(z.unknown())), (f, x) => parse(f(t.unknown, x), undefined)],
  't.nullable': [checking(z.record(z.string(), z.unknown()))],
  't.lazy': [checking(() => Sheet)],
  't.check': [
    (f, x, { now }) =>
      parse(
        f(t.unknown, (value) => equals(value, now), 'other'),
        x,
      ),
  ],
  't.convert': [checking(t.list(t.unknown), (input) => input)],
  't.from': [checking('key', Sheet)],
  't.transient': [checking(t.optional(Sheet))],
  't.oneOf': [checking('a', 1)],
  't.enum': [checking({ A: 'a' })],
  parseForm: [(f, x) => f(x, { struct: Sheet }), (f) => f([['a', '1']], { struct: Sheet })],
  fromImmutable: [alone, (f, x) => f(Immutable.List([x]), { records: [] })],
  toImmutable: [alone],
  combineReducers: [
    (f, x) => f({ a: (a = 0) => a, count: () => 7 })(x, { type: 'any' }),
    (f, x) => f({ count: () => 7 }, x)(undefined, { type: 'any' }),
  ],
};

/** The methods that take another collection, or find a value by equality. */
const MERGES = 'merge mergeDeep equals';
const SET_ALGEBRA = 'union intersect subtract isSubset isSuperset has add delete equals';

export const METHODS = [
  ['List', (items) => List(items), 'concat zip indexOf lastIndexOf includes equals'],
  ['Map', (items) => PMap(items.map((item) => [item, item])), `${MERGES} deleteAll get includes`],
  ['Set', (items) => PSet(items), SET_ALGEBRA],
  ['SortedMap', (items) => SortedMap(items.map((item) => [item, 1])), `${MERGES} deleteAll get`],
  ['SortedSet', (items) => SortedSet(items), `${SET_ALGEBRA} floor indexOf`],
  ['Record', () => Pair(), MERGES],
  ['struct', () => new Sheet({ a: 1 }), MERGES],
  ['open struct', () => openStruct(), MERGES],
].flatMap(([kind, make, names]) =>
  names.split(' ').map((name) => [
    `${kind}#${name}`,
    (argument, receiver) => receiver()[name](argument),
    [
      (f, x, { now }) => f(x, () => make([now])),
      (f, x, { now }) => f(x, () => make(Symbol.iterator in now ? [...now] : [])),
      // A relative, for which the method may have a shortcut.
      (f, x, { base }) => base?.constructor === make([]).constructor && f(x, () => base),
    ],
  ]),
);

METHODS.push([
  'methods that open what they hold',
  (value) => value,
  [
    (f, x) => List([f(x)]).flatten(),
    (f, x) => List([1]).flatMap(() => f(x)),
    (f, x) => List([f(x)]).toJS(),
    (f, x) => List([f(x)]).toString(),
    (f, x) => List([f(x)]).join(),
    (f, x, { now }) => List([f(x)]).hashCode() === hash(List([now])),
    (f, x, { base }) => List([f(x), base]).sort(),
    (f, x) => PMap({ a: 1 }).mergeWith(incoming, f(x)),
    (f, x) => PMap({ a: {} }).mergeDeepWith(incoming, f(x)),
    (f, x) => PMap().mergeIn(['a'], f(x)),
    (f, x) => PMap().mergeDeepIn(['a'], f(x)),
  ],
]);

/** These have tests of their own, or take no value. */
export const OTHERS = ['isDraft', 'original', 'view', 'valueType', 'disableCodeGeneration'];
