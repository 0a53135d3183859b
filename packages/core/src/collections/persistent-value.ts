import { equals } from '../equality/equals.js';
import { hash } from '../equality/hash.js';
import type { ToJS } from './conversion-types.js';
import { print } from './print.js';
import { toJS } from './to-js.js';

/** What Map, Set, List and Record all have. */
export abstract class PersistentValue {
  /** Compares by value, as the function `equals` does. */
  equals(other: unknown): boolean {
    return equals(this, other);
  }

  /** The same as the function `hash`. */
  hashCode(): number {
    return hash(this);
  }

  /** A deep copy in plain objects and arrays, as the function `toJS` makes. O(n). */
  toJS<Self>(this: Self): ToJS<Self> {
    return toJS(this);
  }

  /** The contents on one line. O(n). */
  toString(): string {
    return print(this);
  }

  /**
   * Without its own `valueOf`, `fast-deep-equal` would go by `toString`, under which different
   * values can look alike.
   * @internal
   */
  valueOf(): this {
    return this;
  }
}
