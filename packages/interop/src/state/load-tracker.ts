import { VarveError, wrongType } from '#core';
import { isThenable } from './sync-or-async.js';

/** The library tells no adapter when a function of yours fails to take the saved state in. */
export interface LoadGuard {
  /**
   * Wraps a function that the library calls on saved state, such as its `migrate` or `merge`. If
   * that throws or rejects, the saved text is copied before anything replaces it.
   */
  guard<Args extends unknown[], Result>(step: (...args: Args) => Result): (...args: Args) => Result;
}

/** The storage keys whose text has gone to the library and not been replaced, and how that went. */
export class LoadTracker {
  readonly #faults = new Map<string, unknown>();
  #stepsRunning = 0;

  begin(key: string): void {
    this.#faults.set(key, undefined);
  }

  /** Blames every open load, since no caller knows its storage key. Tells whether there was one. */
  fail(error: unknown): boolean {
    const fault = error || new VarveError('Expected the saved state to load, but a step failed');
    for (const key of this.#faults.keys()) this.#faults.set(key, fault);
    return this.#faults.size > 0;
  }

  /** Whether a guarded function has yet to settle. */
  get isBusy(): boolean {
    return this.#stepsRunning > 0;
  }

  /** Call it just before a write. It gives the reason, if the app has not taken the text in. */
  end(key: string): unknown {
    const fault = this.#faults.get(key);
    if (!this.#faults.delete(key) || fault || !this.isBusy) return fault;
    return new VarveError('Expected the saved state to load before the first write');
  }

  readonly guard: LoadGuard['guard'] = (step) => {
    if (typeof step !== 'function') throw wrongType('a function to guard', step);
    return (...args) => {
      try {
        const result = step(...args);
        if (isThenable(result)) this.#watch(result);
        return result;
      } catch (error) {
        this.fail(error);
        throw error;
      }
    };
  };

  /** It subscribes before the library can, so it knows the outcome by the library's next write. */
  #watch(step: PromiseLike<unknown>): void {
    this.#stepsRunning++;
    step.then(
      () => this.#stepsRunning--,
      (error) => {
        this.#stepsRunning--;
        this.fail(error);
      },
    );
  }
}
