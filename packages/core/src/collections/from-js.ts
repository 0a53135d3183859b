import { builtInContainerOf } from '../containers/built-in.js';
import { convert } from '../containers/convert.js';
import { NO_KEYS } from '../nodes/key-index.js';
import { indexOfMembers } from '../nodes/members.js';
import { EMPTY_SEQUENCE, sequenceOf } from '../nodes/sequence.js';
import { Shapes } from '../nodes/shapes.js';
import { EMPTY_TABLE, tableOf } from '../nodes/table.js';
import type { FromJS } from './conversion-types.js';
import { empties, family } from './family.js';
import { PersistentList } from './list-methods.js';
import { PersistentMap, tableOfDistinct } from './map-methods.js';
import { PersistentSet } from './set-methods.js';

/**
 * Turns arrays, plain objects, and native Maps and Sets into Lists, Maps and Sets, at every depth.
 * Anything else stays as it is, with all that it holds; so do a native Map's keys. O(n).
 */
export function fromJS<T>(value: T): FromJS<T>;
export function fromJS(value: unknown, reviver?: unknown): unknown {
  if (typeof reviver === 'function') throw new TypeError('Expected no reviver: fromJS takes none');
  const shapes = new Shapes();
  return convert(value, builtInContainerOf, ({ kind }, _, keys, values, __, where) => {
    if (kind === 'object') return new PersistentMap(tableOf(shapes.indexOf(keys), values));
    if (kind === 'list') return new PersistentList(sequenceOf(values));
    if (kind === 'set') return new PersistentSet(indexOfMembers(values));
    return new PersistentMap(tableOfDistinct(keys, values, where));
  });
}

/** The whole app shares an empty collection, so `Object.assign` and its kind must not fill it. */
function unassignable<C extends { data: object }>(empty: C): C {
  const { data } = empty;
  return Object.create(Object.getPrototypeOf(empty), {
    data: { get: () => data, set() {}, enumerable: true },
  });
}

function makeEmpties() {
  const made = {
    map: unassignable(new PersistentMap<never, never>(EMPTY_TABLE)),
    set: unassignable(new PersistentSet<never>(NO_KEYS)),
    list: unassignable(new PersistentList<never>(EMPTY_SEQUENCE)),
  };
  family.empty = (_, list) => (list ? made.list : made.map);
  family.adopt = (_, value) => (typeof value === 'object' ? fromJS(value) : value);
  return Object.assign(empties, made);
}

/** Every factory starts from these, so the family is complete before any collection exists. */
export const EMPTY: {
  readonly map: PersistentMap<never, never>;
  readonly set: PersistentSet<never>;
  readonly list: PersistentList<never>;
} = makeEmpties();
