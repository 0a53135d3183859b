/** `sortBy` and `reverse`, for Map, Set and List. The sorted collections have neither. */
import { indexesUpTo } from '../containers/entries.js';
import { compare } from '../equality/compare.js';
import { sortedOrder } from '../equality/sorted-order.js';
import { toNumber } from './boundary.js';
import { bound, type Callback, type Collection, type Comparator } from './collection.js';

export function sortedBy<K, V, Owner extends Collection<K, V>, SortKey>(
  collection: Owner,
  mapper: Callback<K, V, Owner, SortKey>,
  comparator: Comparator<SortKey> | undefined,
): Owner {
  const call = bound(mapper);
  const order = bound<Comparator<SortKey>>(comparator ?? compare);
  const [keys, values] = collection.contents();
  const sortKeys = values.map((value, index) => call(value as V, keys[index] as K, collection));
  const indexes =
    order === compare
      ? sortedOrder([{ values: sortKeys }], sortKeys.length)
      : indexesUpTo(sortKeys.length).sort((a, b) =>
          toNumber(order(sortKeys[a] as SortKey, sortKeys[b] as SortKey)),
        );
  if (indexes.every((from, to) => from === to)) return collection.with(collection.data);
  return collection.rebuilt(
    indexes.map((index) => keys[index]),
    indexes.map((index) => values[index]),
  );
}

export function reversed<K, V, Owner extends Collection<K, V>>(
  collection: Owner & Collection<K, V>,
): Owner {
  if (collection.size < 2) return collection.with(collection.data);
  const [keys, values] = collection.contents();
  return collection.rebuilt(keys.reverse(), values.reverse());
}
