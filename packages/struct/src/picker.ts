import { generate, hasOwnTracked, MAX_COMPILED_FIELDS, type Properties, quote } from '#core';
import type { Check } from './rule.js';
import type { Run } from './run.js';

/** Checks the fields of an object literal, and gives their values. For any other input, nothing. */
export type Picker = (input: object, run: Run, depth: number) => unknown[] | undefined;

export function own(input: object, name: string): unknown {
  return hasOwnTracked(input, name) ? (input as Properties)[name] : undefined;
}

/**
 * The loop over a type's fields, spelled out. Each read and each call then has a place of its own,
 * which the engine can specialise. `undefined` where code cannot be generated.
 */
export function compilePicker(
  names: readonly string[],
  checks: readonly Check[],
): Picker | undefined {
  if (names.length > MAX_COMPILED_FIELDS) return undefined;
  const fields = names.map(quote).map((name, slot) => {
    // Only a name that the prototype has, by nature or by pollution, needs the slow test.
    const value = `base[${name}] === undefined ? input[${name}] : own(input, ${name})`;
    return `(run.step(depth, ${name}), check${slot}(${value}, run, depth + 1))`;
  });
  return generate(
    { own, checks },
    `const base = Object.prototype, [${checks.map((_, slot) => `check${slot}`)}] = checks;
    return (input, run, depth) => {
      // Having read a property, the engine knows the shape, and so the prototype at no cost.
      input.constructor;
      if (Object.getPrototypeOf(input) !== base || input[Symbol.toStringTag] !== undefined) return;
      run.enter(depth, ${names.length});
      return [${fields}];
    };`,
  );
}
