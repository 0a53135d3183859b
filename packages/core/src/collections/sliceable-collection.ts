import { amount, boundary } from './boundary.js';
import { bound, type Callback, Collection } from './collection.js';

/**
 * The methods that return some of the entries, in their order. `Part` is the type of the result.
 */
export abstract class SliceableCollection<K, V, Part> extends Collection<K, V> {
  /**
   * The entries from index `start` up to, but not including, `end`. O(n), and O(log n) in a List.
   */
  slice(start?: number, end?: number): Part {
    const { size } = this;
    const from = boundary(size, start, 0);
    const to = boundary(size, end, size);
    if (to - from === size) return this.with(this.data) as unknown as Part;
    const keys: K[] = [];
    const values: V[] = [];
    let place = 0;
    this.walk((value, key) => {
      if (place >= from && place < to) {
        keys.push(key);
        values.push(value);
      }
      return ++place < to;
    });
    return this.rebuilt(keys, values);
  }

  /** The first `count` entries. It costs what `slice` does, as do `skip` and the `Last` forms. */
  take(count: number): Part {
    return this.slice(0, amount(count));
  }

  /** The last `count` entries. */
  takeLast(count: number): Part {
    return this.skip(this.size - amount(count));
  }

  /** All but the first `count` entries. */
  skip(count: number): Part {
    return this.slice(amount(count));
  }

  /** All but the last `count` entries. */
  skipLast(count: number): Part {
    return this.take(this.size - amount(count));
  }

  /** The entries before the first that fails `test`. O(n). */
  takeWhile(test: Callback<K, V, this>, context?: unknown): Part {
    return this.take(countWhile(this, test, context));
  }

  /** The entries from the first that fails `test` on. O(n). */
  skipWhile(test: Callback<K, V, this>, context?: unknown): Part {
    return this.skip(countWhile(this, test, context));
  }

  /** The entries that fail `test`. O(n). */
  filterNot(test: Callback<K, V, this>, context?: unknown): Part {
    return this.filtered(test, context, true) as unknown as Part;
  }
}

/** How many entries come before the first that fails `test`. */
function countWhile<K, V, Owner extends Collection<K, V>>(
  collection: Owner,
  test: Callback<K, V, Owner>,
  context: unknown,
): number {
  const call = bound(test, context);
  const visits = collection.walk((value, key) => !!call(value, key, collection));
  return visits < 0 ? -visits - 1 : visits;
}
