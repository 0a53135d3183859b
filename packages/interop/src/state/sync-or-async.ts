/**
 * Runs the same code on synchronous and asynchronous storages. `async` functions will not do:
 * Zustand hydrates synchronously only if the storage answers synchronously.
 */

export type Eventually<T> = T | Promise<T>;

/** A generator that uses `yield` where an async function would use `await`. */
export type Steps<T> = Generator<unknown, T, unknown>;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';
}

/** Runs `steps` to their end, synchronously until one of them yields a promise. */
export function run<T>(steps: Steps<T>, from = steps.next()): Eventually<T> {
  let step = from;
  while (!step.done && !isThenable(step.value)) step = steps.next(step.value);
  if (step.done) return step.value;
  return Promise.resolve(step.value).then(
    (value) => run(steps, steps.next(value)),
    (error) => run(steps, steps.throw(error)),
  );
}

/** Runs tasks one at a time for each key. A task starts synchronously if no other is pending. */
export class KeyedQueue {
  readonly #last = new Map<string, Promise<unknown>>();

  enqueue<T>(key: string, steps: Steps<T>): Eventually<T> {
    const result = this.#last.get(key)?.then(() => run(steps)) ?? run(steps);
    if (isThenable(result)) {
      const release = (): unknown => this.#last.get(key) === turn && this.#last.delete(key);
      const turn: Promise<unknown> = (result as Promise<T>).then(release, release);
      this.#last.set(key, turn);
    }
    return result;
  }
}
