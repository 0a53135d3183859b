import { generate } from '#core';

/** The values that one piece of generated code uses. It refers to them by name only. */
export class Scope {
  readonly #values: { [name: string]: unknown };
  #count = 0;

  constructor(named: { [name: string]: unknown } = {}) {
    this.#values = named;
  }

  /** Adds `value`, and returns the name that the code has for it. */
  add(value: unknown): string {
    const name = `c${this.#count++}`;
    this.#values[name] = value;
    return name;
  }

  /** Runs `body` as a function. Returns `undefined` where code generation is forbidden. */
  evaluate<Result>(body: string): Result | undefined {
    return generate(this.#values, body);
  }
}
