import {
  at,
  entriesFrom,
  isObject,
  isPlainArray,
  MAX_DEPTH,
  PathError,
  type Properties,
  parsePath,
  putProperty,
  tooDeep,
  wrongType,
} from '#core';
import { toItems } from '../arguments/items.js';

/** A node of the result while it is built. It has values or children, never both. */
interface Place {
  values?: unknown[];
  children?: Map<string, Place>;
  /** The values make a list, even if there is just one. */
  many?: boolean;
  /** A child has a name, not an index, so the children become an object. */
  named?: boolean;
}

const LAST_INDEX = 2 ** 32 - 2;

function conflict(path: unknown[]): PathError {
  return new PathError(`Expected a value or nested keys ${at(path)}, got both`, path);
}

function add(root: Place, text: string, value: unknown): void {
  const appends = text.endsWith('[]');
  const keys = parsePath(appends ? text.slice(0, -2) : text);
  let place = root;
  for (const [depth, key] of keys.entries()) {
    if (place.values) throw conflict(keys.slice(0, depth));
    place.named ||= typeof key === 'string';
    place.children ??= new Map();
    const child = place.children.get(`${key}`) ?? {};
    place.children.set(`${key}`, child);
    place = child;
  }
  if (place.children) throw conflict(keys);
  place.many = appends || !!place.values;
  if (place.many && keys.length === MAX_DEPTH) throw tooDeep(keys);
  place.values ??= [];
  // An object cannot repeat `tags[]`, so query-string parsers give it an array.
  for (const item of appends && isPlainArray(value) ? toItems(value) : [value]) {
    place.values.push(item);
  }
}

function build({ values, many, named, children = new Map<string, Place>() }: Place): unknown {
  if (values) return many ? values : values[0];
  const items = named ? [] : Array.from(children, (_, index) => children.get(`${index}`));
  if (items.length && items.every((item) => item !== undefined)) return items.map(build);
  const object: Properties = {};
  // Briefly adding the largest index makes V8 store the object as a dictionary. Otherwise it would
  // reserve 1,000 slots for a key such as `1000`.
  if ([...children.keys()].some((key) => +key > children.size)) {
    object[LAST_INDEX] = 0;
    delete object[LAST_INDEX];
  }
  for (const [key, child] of children) putProperty(object, key, build(child));
  return object;
}

/**
 * Nested plain data from text paths and their values: an object, a Map, entries, `URLSearchParams`
 * or `FormData`. `tags[]` and repeated keys make a list. So do the indexes 0 to n, in any order;
 * with a gap, they become the keys of an object. A place that is given both a value and nested
 * keys is a `PathError`. Linear in the size of the input.
 */
export function unflattenPaths(flat: object): unknown {
  if (!isObject(flat)) throw wrongType('an object or entries', flat);
  const [texts, values] = entriesFrom(flat);
  const root: Place = {};
  for (const [index, text] of texts.entries()) {
    if (typeof text !== 'string') throw wrongType(`a text path in entry ${index}`, text);
    add(root, text, values[index]);
  }
  return build(root);
}
