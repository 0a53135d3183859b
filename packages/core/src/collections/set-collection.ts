import { SliceableCollection } from './sliceable-collection.js';

/** The methods that Set and SortedSet share. Each has its own algorithms for `union` and the like. */
export abstract class SetCollection<T, Part> extends SliceableCollection<T, T, Part> {
  abstract has(value: T): boolean;
  abstract values(): IterableIterator<T>;
  abstract toArray(): T[];

  /** The same as `has`. */
  override includes(value: T): boolean {
    return this.has(value);
  }

  /** The members, in order. */
  keys(): IterableIterator<T> {
    return this.values();
  }

  // With `void`, this is not assignable to a native read-only collection. Otherwise Immer's types
  // would turn it into a native one.
  [Symbol.iterator](): IterableIterator<T, void> {
    return this.values();
  }

  /** The same as `toArray`, for `JSON.stringify`. */
  toJSON(): T[] {
    return this.toArray();
  }
}
