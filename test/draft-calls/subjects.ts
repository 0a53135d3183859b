/** Every kind of draft, in every state, and the ways to hand one to a function. */
import { immerable } from 'immer';
import {
  compare,
  List,
  Map as PMap,
  Set as PSet,
  Record,
  SortedMap,
  SortedSet,
  valueType,
} from 'varve';
import { openStruct, struct, t } from 'varve/struct';

let isLenient = false;

const withLeniency = (leniency) => (action) => {
  const before = isLenient;
  isLenient = leniency;
  try {
    return action();
  } finally {
    isLenient = before;
  }
};

/** Runs an action with the check of `Sheet` off, so that `current` can give an invalid one. */
export const leniently = withLeniency(true);
export const strictly = withLeniency(false);

export const Pair = Record({ a: null, b: null, count: 0 }, 'Pair');

export class Sheet extends struct(
  'Sheet',
  {
    a: t.unknown,
    b: t.optional(t.unknown),
    count: t.optional(
      t.check(t.integer, (count) => isLenient || count >= 0, 'expected no negative count'),
      0,
    ),
    prefs: t.optional(t.map(t.boolean), { dark: true, wide: true }),
    secret: t.transient(t.optional(t.string, 'hidden')),
  },
  { unknownKeys: 'keep' },
) {
  get twice() {
    return this.count * 2;
  }
}

export class Entity {
  get twice() {
    return this.a.n * 2;
  }
}
valueType(Entity, { name: 'Entity' });

class Marked {
  [immerable] = true;
}

/** The parts of each subject. No call makes one up, so a result can only have it from the subject. */
const row = (id) => ({ id, n: 3 - id, note: '', tags: List([`tag ${id}`]) });

export const isRow = (value) => Object.hasOwn(value, 'note');

const items = () => [row(1), row(2)];
const fields = () => ({ a: row(1), b: row(2) });
const entries = () => Object.entries(fields());
const backwards = (a, b) => compare(b, a);
const byIdBackwards = (a, b) => backwards(a.id, b.id);

const asList = {
  key: 0,
  change(draft) {
    draft[0].tags.push('new');
    draft.push(row(3));
  },
};
const asMap = {
  key: 'a',
  change(draft) {
    draft.get('a').tags.push('new');
    draft.set('c', row(3)).delete('b');
  },
};
const asSet = {
  key: 0,
  change(draft) {
    [...draft][0].id = 4;
    draft.add(row(3));
  },
};
const asObject = {
  key: 'a',
  change(draft) {
    draft.a.tags.push('new');
    draft.count = 1;
    delete draft.b;
  },
};

const KINDS = {
  'plain object': { ...asObject, make: fields },
  array: { ...asList, make: items },
  'native Map': { ...asMap, make: () => new Map(entries()) },
  'native Set': { ...asSet, make: () => new Set(items()) },
  List: { ...asList, make: () => List(items()) },
  Map: { ...asMap, make: () => PMap(entries()) },
  Set: { ...asSet, make: () => PSet(items()) },
  SortedMap: { ...asMap, make: () => SortedMap(entries()) },
  'SortedMap with a comparator': { ...asMap, make: () => SortedMap(entries(), backwards) },
  SortedSet: { ...asSet, make: () => SortedSet(items()) },
  'SortedSet with a comparator': { ...asSet, make: () => SortedSet(items(), byIdBackwards) },
  'Map with object keys': {
    key: List(['a']),
    make: () => PMap(entries().map(([key, value]) => [List([key]), value])),
    change: (draft) => draft.get(List(['a'])).tags.push('new'),
  },
  'SortedMap whose comparator ties unequal keys': {
    ...asMap,
    key: 'A',
    make: () => SortedMap(entries(), (a, b) => compare(a.toLowerCase?.(), b.toLowerCase?.())),
  },
  Record: { ...asObject, make: () => Pair(fields()) },
  struct: { ...asObject, make: () => Sheet.parse({ ...fields(), extra: row(5) }) },
  'open struct': { ...asObject, make: () => openStruct(fields()) },
  'registered class': { ...asObject, make: () => Object.assign(new Entity(), fields()) },
  'immerable class': { ...asObject, make: () => Object.assign(new Marked(), fields()) },
};

const assigning = (make) => (root) => {
  root.x = make(root.x);
};

/** `make` gives the base's `x`, `edit` is the recipe so far, and `key` leads to a row of `x`. */
export const SUBJECTS = [
  ...Object.entries(KINDS).flatMap(([kind, { make, change, key }]) => [
    { name: `an untouched ${kind}`, key, make, edit() {} },
    { name: `a changed ${kind}`, key, make, edit: (root) => change(root.x) },
    { name: `an assigned ${kind}`, key, make: () => null, edit: assigning(make) },
  ]),
  ...Object.entries({
    List: (list) => list.filter(({ id }) => id > 1),
    Map: (map) => new Map([...map].slice(0, 1)),
    SortedMap: (map) => new Map([...map].reverse()),
    Set: (set) => new Set([...set].slice(1)),
  }).map(([kind, replace]) => ({
    ...KINDS[kind],
    name: `a native collection that replaced a ${kind}`,
    edit: assigning(replace),
  })),
  {
    name: 'a spread in which an array replaced a List',
    key: 'a',
    make: fields,
    edit: assigning((x) => ({ ...x, a: { ...x.a, tags: [...x.a.tags, 'new'] } })),
  },
  { name: 'an empty List', key: 0, make: List, edit() {} },
  {
    name: 'a struct that is invalid for the moment',
    key: 'a',
    make: () => new Sheet(fields()),
    edit(root) {
      root.x.count = -1;
    },
  },
];

/** `hand` takes the root, be it the draft or a value, and `steps` lead from its result to `x`. */
export const HANDOVERS = [
  { name: 'by itself', steps: [], hand: (root) => root.x },
  { name: 'inside its parent', steps: ['x'], hand: (root) => root },
  { name: 'inside a plain object', steps: ['held'], hand: (root) => ({ held: root.x }) },
  { name: 'inside a List', steps: [0], hand: (root) => List([root.x, root.x]) },
];
