/** The kinds of value that recipes use, and the places where each may be stored. */
import { immerable } from 'immer';
import {
  List,
  Map as PersistentMap,
  Set as PersistentSet,
  Record,
  SortedMap,
  SortedSet,
  valueType,
} from 'varve';
import { struct, t } from 'varve/struct';

/** The getters that every class here has, and a method that uses a Record's own `set`. */
const withMembers = (Base) =>
  class extends Base {
    get count() {
      return this.p.size;
    }
    get child() {
      return this.a;
    }
    with(key, value) {
      return this.set(key, value);
    }
  };

class Note extends withMembers(Record({ n: 0, a: 0, p: 0, y: 0 }, 'Note')) {}

const natural = t.check(t.integer, (n) => n >= 0, 'is negative');

class Range extends withMembers(
  struct(
    'Range',
    { from: t.optional(natural, 0), to: t.optional(natural, 0), tags: t.list(natural) },
    { validate: ({ from, to }) => (from > to ? 'ends before it starts' : undefined) },
  ),
) {
  get count() {
    return this.tags.size;
  }
}

class Trip extends withMembers(
  struct(
    'Trip',
    { n: t.optional(natural, 0), range: Range, stops: t.list(Range), a: t.optional(t.unknown, 0) },
    { validate: ({ n, range }) => (n > range.to ? 'is out of range' : undefined) },
  ),
) {
  get count() {
    return this.stops.size;
  }
}

class Box extends withMembers(Object) {
  constructor(fields) {
    super();
    Object.assign(this, fields);
  }
  put(key, value) {
    this[key] = value;
  }
  append(value) {
    this.p = this.p.push(value);
  }
}
valueType(Box);

class Marked {
  static [immerable] = true;
  constructor(fields) {
    Object.assign(this, fields);
  }
}

export const CLASSES = { Note, Range, Trip, Box, Marked };

const object = (code, Class, keys, more) => ({ family: 'object', code, Class, keys, ...more });
const native = (family, code, Class) => ({ family, code, Class });
const persistent = (family, code, Class, order) => ({ family, code, Class, order, isValue: true });
const record = (name, keys, count) =>
  object(`new ${name}(value)`, CLASSES[name], keys, { isValue: true, count });

/**
 * `code` makes one from an object, or an array of items or entries. `count` is the field whose size
 * the getter of that name gives. `order` is 1 or -1 for a sorted collection.
 */
export const KINDS = {
  object: object('value', Object, ['n', 'a', 'b', 'p', 'q', 'x', 'y']),
  Box: object('new Box(value)', Box, ['n', 'a', 'p'], { count: 'p' }),
  Marked: object('new Marked(value)', Marked, ['n', 'a', 'p']),
  Note: record('Note', ['n', 'a', 'p', 'y'], 'p'),
  Range: record('Range', ['from', 'to', 'tags'], 'tags'),
  Trip: record('Trip', ['n', 'range', 'stops', 'a'], 'stops'),
  array: native('list', 'value', Array),
  map: native('map', 'new Map(value)', Map),
  set: native('set', 'new Set(value)', Set),
  // A Map whose keys are drafts. Only its keys matter, so the model takes it for a Set.
  index: native('set', 'new Map(value.map((key) => [key, true]))', Map),
  List: persistent('list', 'List(value)', List),
  Map: persistent('map', 'PersistentMap(value)', PersistentMap),
  Set: persistent('set', 'PersistentSet(value)', PersistentSet),
  SortedMap: persistent('map', 'SortedMap(value, (a, b) => compare(b, a))', SortedMap, -1),
  SortedSet: persistent('set', 'SortedSet(value)', SortedSet, 1),
};

export const MAP_KEYS = ['j', 'k', 'l'];

const OBJECTS = ['object', 'object', 'object', 'Box', 'Marked', 'Note', 'Range', 'Trip'];
const NATIVE = [
  ...OBJECTS,
  'array',
  'array',
  'array',
  'array',
  'map',
  'map',
  'set',
  'set',
  'index',
];
const PERSISTENT = [
  ...OBJECTS,
  'List',
  'List',
  'List',
  'List',
  'List',
  'Map',
  'Map',
  'Set',
  'Set',
].concat('SortedMap', 'SortedSet');

/**
 * A place takes native collections or persistent ones, never both. So no array becomes a List by
 * accident, and the model can know every kind without a copy of the algorithm that converts them.
 */
export const PLACES = {
  native: { kinds: NATIVE, items: 'native' },
  persistent: { kinds: PERSISTENT, items: 'persistent' },
  nativeOfPersistent: { kinds: NATIVE, items: 'persistent' },
  persistentOfNative: { kinds: PERSISTENT, items: 'native' },
  member: { kinds: ['object'] },
  number: { kinds: [] },
  range: { kinds: ['Range'], isChecked: true },
  numbers: { kinds: ['List'], items: 'number', isChecked: true },
  ranges: { kinds: ['List'], items: 'range', isChecked: true },
};

const FIELD_PLACES = {
  a: 'native',
  b: 'native',
  p: 'persistent',
  q: 'persistent',
  x: 'nativeOfPersistent',
  y: 'persistentOfNative',
  range: 'range',
  tags: 'numbers',
  stops: 'ranges',
};

/** The place under `key` in a container of this kind, which itself lies in `place`. */
export function placeIn(kind, place, key) {
  const { family } = KINDS[kind];
  if (family === 'object') return FIELD_PLACES[key] ?? 'number';
  if (family === 'set') return kind === 'SortedSet' ? 'number' : 'member';
  return PLACES[place].items;
}
