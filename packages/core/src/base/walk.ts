import { MAX_DEPTH, tooDeep } from './limits.js';

/** Below this many children, visiting a subtree again is cheaper than remembering it. */
export const HEAVY_WORK = 256;

/**
 * The bookkeeping of one recursive operation. It knows the path to the current node, refuses
 * endless nesting, and remembers the results of heavy subtrees, so that a part which is shared
 * 2^40 times is worked on once.
 */
export class Walk<Result> {
  readonly #path: unknown[] = [];
  #work = 0;
  #results: Map<unknown, Map<unknown, Result>> | undefined;

  /** Opens a container that has `size` children. Pass what it returns to `leave`. */
  enter(depth: number, size: number): number {
    if (depth >= MAX_DEPTH) throw tooDeep(this.pathTo(depth));
    const start = this.#work;
    this.#work += size + 1;
    return start;
  }

  /** Notes which child of the container at `depth` is visited next. */
  step(depth: number, key: unknown): void {
    this.#path[depth] = key;
  }

  pathTo(depth: number): unknown[] {
    return this.#path.slice(0, depth);
  }

  isHeavy(start: number): boolean {
    return this.#work - start > HEAVY_WORK;
  }

  /**
   * Closes a container, and remembers `result` if it took much work. `partner` is the second node,
   * in operations that walk two values side by side.
   */
  leave<R extends Result>(start: number, result: R, node: unknown, partner?: unknown): R {
    if (this.isHeavy(start)) {
      this.#results ??= new Map();
      this.#results.set(node, (this.#results.get(node) ?? new Map()).set(partner, result));
    }
    return result;
  }

  recall(node: unknown, partner?: unknown): Result | undefined {
    return this.#results?.get(node)?.get(partner);
  }
}
