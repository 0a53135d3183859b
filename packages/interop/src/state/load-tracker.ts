import { VarveError, wrongType } from '#core';
import { isThenable } from './sync-or-async.js';

/** Zustand and redux-persist do not tell an adapter when your code fails to load saved state. */
export interface LoadGuard {
  /**
   * Wraps a function that the library calls on saved state, such as its `migrate` or `merge`. If
   * that throws or rejects, the saved text is copied before anything replaces it.
   */
  guard<Args extends unknown[], Result>(step: (...args: Args) => Result): (...args: Args) => Result;
}

/** Tracks open loads: keys whose text went to the library and has not yet been overwritten. */
export class LoadTracker {
  readonly #faults = new Map<string, unknown>();
  #stepsRunning = 0;

  begin(key: string): void {
    this.#faults.set(key, undefined);
  }

  /**
   * Marks every open load as failed, since callers do not know their storage key. Returns whether
   * any load was open.
   */
  fail(error: unknown): boolean {
    const fault = error || new VarveError('Expected the saved state to load, but a step failed');
    for (const key of this.#faults.keys()) this.#faults.set(key, fault);
    return this.#faults.size > 0;
  }

  /** Whether a guarded function has yet to settle. */
  get isBusy(): boolean {
    return this.#stepsRunning > 0;
  }

  /**
   * Closes a load, just before a write. Returns an error if the app has not loaded the saved text.
   */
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

  /**
   * Subscribes before the library does, so that the outcome is known by the library's next write.
   */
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
