import { indexOfDistinct, type KeyIndex } from './key-index.js';

const SHAPES_PER_SIZE = 8;

/** Lets the objects of one conversion share a key index wherever their keys are the same. */
export class Shapes {
  // Not a `BoundedCache`: a key is a whole array, and making text of it would cost more than a scan.
  readonly #bySize = new Map<number, [keys: unknown[], index: KeyIndex][]>();

  indexOf(keys: unknown[]): KeyIndex {
    const recent = this.#bySize.get(keys.length) ?? [];
    for (const [known, index] of recent) {
      let same = 0;
      while (same < keys.length && known[same] === keys[same]) same++;
      if (same === keys.length) return index;
    }
    const index = indexOfDistinct(keys);
    if (recent.push([keys, index]) > SHAPES_PER_SIZE) recent.shift();
    this.#bySize.set(keys.length, recent);
    return index;
  }
}
