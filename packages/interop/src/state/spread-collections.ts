/**
 * Zustand and redux-persist spread state (`{ ...state }`), which turns a collection into a plain
 * object of its internals. These checks keep such an object from being saved.
 */
import {
  describe,
  isObject,
  isPlain,
  List,
  Map as PersistentMap,
  Set as PersistentSet,
  type Properties,
} from '#core';

/** The names of an object's properties, and of theirs. */
function outline(object: object): string {
  return JSON.stringify(
    Object.entries(object).map(([key, child]) => [key, isObject(child) && Object.keys(child)]),
  );
}

function isSpreadCollection(root: Properties): boolean {
  return [PersistentMap(), PersistentSet(), List()].some((sample) => {
    const remains = Object.fromEntries(Object.keys(sample).map((key) => [key, root[key]]));
    return outline(remains) === outline(sample);
  });
}

export function checkPlainRoot(root: unknown): asserts root is Properties {
  const plain = isObject(root) && isPlain(root);
  if (plain && !isSpreadCollection(root)) return;
  throw new TypeError(
    `Expected the persisted root to be a plain object, as in { items: Map() }, got ${plain ? 'a spread collection' : describe(root)}`,
  );
}

export function checkWholeSlice(slice: unknown): void {
  if (!isObject(slice) || !isPlain(slice) || !isSpreadCollection(slice)) return;
  throw new TypeError(
    'Expected a whole slice, got a spread collection. autoMergeLevel2 does that: use the default stateReconciler',
  );
}
