/**
 * The classes of Map, Set and List. Each needs the others: `setIn` on a List may create a Map, and
 * `toList` on a Map creates a List. To avoid an import cycle, all that names one of the classes is
 * in this file. Their methods are in `map-methods.ts`, `set-methods.ts` and `list-methods.ts`.
 */
import { builtInContainerOf } from '../containers/built-in.js';
import { convert } from '../containers/convert.js';
import { CONTAINER, type Container } from '../containers/protocol.js';
import { addKeys, type KeyIndex, NO_KEYS } from '../nodes/key-index.js';
import { indexOfMembers } from '../nodes/members.js';
import { EMPTY_SEQUENCE, pushItems, type Sequence, sequenceOf } from '../nodes/sequence.js';
import { Shapes } from '../nodes/shapes.js';
import { EMPTY_TABLE, setValues, type Table, tableOf } from '../nodes/table.js';
import type { OwnFamily } from './collection.js';
import { listContainer } from './list-container.js';
import { ListMethods } from './list-methods.js';
import { mapContainer } from './map-container.js';
import { MapMethods, tableOfDistinct } from './map-methods.js';
import { setContainer } from './set-container.js';
import { SetMethods } from './set-methods.js';
import { mutationRunner } from './with-mutations.js';

/**
 * An immutable map that keeps insertion order and compares keys by value. Reads and writes are
 * O(log32 n), amortised: in effect constant. A write that changes nothing returns this map.
 */
export class PersistentMap<K, V> extends MapMethods<K, V> {
  /** @internal */
  get [CONTAINER](): Container {
    return MAP_CONTAINER;
  }

  /** @internal */
  with(data: Table): this {
    return data === this.data ? this : (new PersistentMap(data) as this);
  }

  withMutations(edit: (mutable: this) => unknown): this {
    return editMap(this, edit);
  }
}

/**
 * An immutable set that keeps insertion order and compares members by value. Reads and writes are
 * O(log32 n), amortised: in effect constant. A write that changes nothing returns this set.
 * Between two versions of one set, the set operations cost only what changed.
 */
export class PersistentSet<T> extends SetMethods<T> {
  /** @internal */
  get [CONTAINER](): Container {
    return SET_CONTAINER;
  }

  /** @internal */
  with(data: KeyIndex): this {
    return data === this.data ? this : (new PersistentSet(data) as this);
  }

  withMutations(edit: (mutable: this) => unknown): this {
    return editSet(this, edit);
  }
}

/**
 * An immutable list without holes. Reading, writing, inserting, deleting, slicing and joining two
 * lists are all O(log n). A negative index counts from the end. A write that changes nothing
 * returns this list.
 */
export class PersistentList<T> extends ListMethods<T> {
  /** @internal */
  get [CONTAINER](): Container {
    return LIST_CONTAINER;
  }

  /** @internal */
  with(data: Sequence): this {
    return data === this.data ? this : (new PersistentList(data) as this);
  }

  withMutations(edit: (mutable: this) => unknown): this {
    return editList(this, edit);
  }
}

/** The work of `fromJS`. */
export function toCollections(value: unknown): unknown {
  const shapes = new Shapes();
  return convert(value, builtInContainerOf, ({ kind }, _, keys, values, __, where) => {
    if (kind === 'object') return new PersistentMap(tableOf(shapes.indexOf(keys), values));
    if (kind === 'list') return new PersistentList(sequenceOf(values));
    if (kind === 'set') return new PersistentSet(indexOfMembers(values));
    return new PersistentMap(tableOfDistinct(keys, values, where));
  });
}

/** The whole app shares each empty collection, so it ignores writes such as `Object.assign`. */
function sharedEmpty<C>(prototype: object, data: object): C {
  return Object.create(prototype, {
    data: { get: () => data, set() {}, enumerable: true },
  });
}

export const EMPTY: {
  readonly map: PersistentMap<never, never>;
  readonly set: PersistentSet<never>;
  readonly list: PersistentList<never>;
} = {
  map: sharedEmpty(PersistentMap.prototype, EMPTY_TABLE),
  set: sharedEmpty(PersistentSet.prototype, NO_KEYS),
  list: sharedEmpty(PersistentList.prototype, EMPTY_SEQUENCE),
};

/** The family of all of varve's collections, Records and structs. */
export const ownFamily: OwnFamily = {
  persistent: true,
  empty: (_, list) => (list ? EMPTY.list : EMPTY.map),
  adopt: (_, value) => (typeof value === 'object' ? toCollections(value) : value),
  empties: EMPTY,
};

const MAP_CONTAINER = /* @__PURE__ */ mapContainer(PersistentMap, ownFamily);
const SET_CONTAINER = /* @__PURE__ */ setContainer(PersistentSet, ownFamily);
const LIST_CONTAINER = /* @__PURE__ */ listContainer(PersistentList, ownFamily);

const editMap = /* @__PURE__ */ mutationRunner<Table>(PersistentMap, 'set', setValues);
const editSet = /* @__PURE__ */ mutationRunner<KeyIndex>(PersistentSet, 'add', (index, members) =>
  addKeys(index, members),
);
const editList = /* @__PURE__ */ mutationRunner<Sequence>(PersistentList, 'push', pushItems);
