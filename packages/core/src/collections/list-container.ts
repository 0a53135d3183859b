import { inRange } from '../base/classify.js';
import { indexesUpTo } from '../containers/entries.js';
import type { Family, OwnListContainer } from '../containers/protocol.js';
import { itemAt, lengthOf, type Sequence, sequenceOf, setItem, splice } from '../nodes/sequence.js';
import { itemsOf, sharedRun, walkItems } from '../nodes/sequence-walk.js';
import type { ListMethods } from './list-methods.js';

type AnyList = ListMethods<unknown>;

/** List's side of the container protocol. */
export function listContainer(
  PersistentList: new (data: Sequence) => AnyList,
  family: Family,
): OwnListContainer<AnyList> {
  return {
    kind: 'list',
    family,
    typeOf: () => 'PersistentList',
    size: (list) => list.size,
    get: ({ data }, index, notSet) =>
      inRange(index, lengthOf(data)) ? itemAt(data, index) : notSet,
    walk: (list, visit, relative) =>
      walkItems(
        list.data,
        visit,
        list,
        relative instanceof PersistentList ? relative.data : undefined,
      ) >= 0,
    entries: ({ data }) => [indexesUpTo(lengthOf(data)), itemsOf(data)],
    set: (list, index, item) => list.with(setItem(list.data, index as number, item)),
    setAll: (list, indexes, items) =>
      list.with(
        indexes.reduce<Sequence>(
          (data, index, at) => setItem(data, index as number, items[at]),
          list.data,
        ),
      ),
    remove: (list, index) =>
      list.with(splice(list.data, index as number, (index as number) + 1, [])),
    build: (_, __, items) => new PersistentList(sequenceOf(items)),
    insert: (list, index, items) => list.with(splice(list.data, index, index, [...items])),
    splice: (list, from, to, items) => list.with(splice(list.data, from, to, items)),
    identicalRun: (list, from, relative, relativeFrom) =>
      relative instanceof PersistentList
        ? sharedRun(list.data, from, relative.data, relativeFrom)
        : 0,
  };
}
