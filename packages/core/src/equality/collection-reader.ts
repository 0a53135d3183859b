import { isMapOrSet, isValueObject, tagOf } from '../base/classify.js';
import { walkEntries } from '../containers/native.js';
import { type Container, ownContainer } from '../containers/protocol.js';

/** The part of the protocol that `equals` and `hash` need, so that they bundle no writers. */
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

/** For one of our collections, or a native Map or Set that has no equality of its own. */
export function collectionReaderOf(value: object): CollectionReader | undefined {
  const own = ownContainer(value);
  if (own || isValueObject(value)) return own;
  return isMapOrSet(value) ? nativeReader : undefined;
}
