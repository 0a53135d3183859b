import { inRange } from '../base/classify.js';
import type { ListContainer } from '../containers/protocol.js';
import { itemAt, lengthOf, type Sequence, sequenceOf, setItem, splice } from './sequence.js';
import { itemsOf } from './sequence-walk.js';

interface BareList extends Pick<ListContainer, 'size' | 'get' | 'set' | 'remove' | 'insert'> {
  of(items: readonly unknown[]): object;
  items(list: object): unknown[];
}

/**
 * A List's O(log n) edits without its class, which would pull most of the library into a bundle.
 */
export const bareList: BareList = {
  of: sequenceOf,
  items: itemsOf,
  size: lengthOf,
  get: (list: Sequence, index, notSet) =>
    inRange(index, lengthOf(list)) ? itemAt(list, index) : notSet,
  set: setItem,
  remove: (list: Sequence, index: number) => splice(list, index, index + 1, []),
  insert: (list: Sequence, index, items) => splice(list, index, index, [...items]),
};
