import { isMapOrSet, isValueObject, tagOf } from '../base/classify.js';
import { walkEntries } from '../containers/native.js';
import { type Container, ownContainer } from '../containers/protocol.js';

/**
 * The part of the protocol that `equals` and `hash` need. It keeps write code out of their bundle.
 */
export type CollectionReader<C extends object = object> = Pick<
  Container<C>,
  'typeOf' | 'size' | 'get' | 'walk'
>;

const nativeReader: CollectionReader<Map<unknown, unknown> | Set<unknown>> = {
  typeOf: tagOf,
  size: (node) => node.size,
  get: (node, key, notSet) => (node.has(key) ? ('get' in node ? node.get(key) : key) : notSet),
  walk: (node, visit) => walkEntries(node.entries(), visit),
};

/** The reader for a varve collection, or for a native Map or Set with no `equals` method. */
export function collectionReaderOf(value: object): CollectionReader | undefined {
  const own = ownContainer(value);
  if (own || isValueObject(value)) return own;
  return isMapOrSet(value) ? nativeReader : undefined;
}
