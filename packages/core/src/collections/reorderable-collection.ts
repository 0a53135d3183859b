import { indexesUpTo } from '../containers/entries.js';
import { compare } from '../equality/compare.js';
import { sortedOrder } from '../equality/sorted-order.js';
import { toNumber } from './boundary.js';
import { bound, type Callback, type Comparator } from './collection.js';
import { SliceableCollection } from './sliceable-collection.js';

/** The methods of a collection whose entries may stand in any order. */
export abstract class ReorderableCollection<K, V, Part> extends SliceableCollection<K, V, Part> {
  /** Sorted by value, stably. The default order is that of `compare`. O(n log n). */
  sort(comparator?: Comparator<V>): this {
    return this.sortBy((value) => value, comparator);
  }

  /** Sorted, stably, by what `mapper` gives for each entry. O(n log n). */
  sortBy<C>(mapper: Callback<K, V, this, C>, comparator?: Comparator<C>): this {
    const call = bound(mapper);
    const order = bound<Comparator<C>>(comparator ?? compare);
    const [keys, values] = this.contents();
    const ranks = values.map((value, index) => call(value as V, keys[index] as K, this));
    const from =
      order === compare
        ? sortedOrder([{ values: ranks }], ranks.length)
        : indexesUpTo(ranks.length).sort((a, b) => toNumber(order(ranks[a] as C, ranks[b] as C)));
    if (from.every((source, index) => source === index)) return this.with(this.data);
    return this.rebuilt(
      from.map((index) => keys[index]),
      from.map((index) => values[index]),
    );
  }

  /** The entries, last first. O(n). */
  reverse(): this {
    if (this.size < 2) return this.with(this.data);
    const [keys, values] = this.contents();
    return this.rebuilt(keys.reverse(), values.reverse());
  }
}
