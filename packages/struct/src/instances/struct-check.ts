/** Making a struct from a whole input. */
import { MISSING } from '#core';
import type { Check } from '../rules/rule.js';
import { INVALID, type Run } from '../rules/run.js';
import { assemble, validated } from './assemble.js';
import { type Definition, definitionOf, identityOf } from './definition.js';
import { type Found, readFields } from './read-fields.js';

/** Whether `source` has the very same field. Its value is then checked, and converted, already. */
function sharesField(source: Definition, { layout, rules }: Definition, slot: number): boolean {
  return source.rules[source.layout.slotOf(layout.names[slot]) ?? -1] === rules[slot];
}

/** The check for the structs that have `prototype`. With `strict`, it keeps no unknown key. */
export function structCheck(definition: Definition, prototype: object, strict: boolean): Check {
  const { name, rules } = definition;
  const checks = rules.map((rule) => rule.check);
  const storedKeys = definition.unknownKeys === 'keep' && !strict ? 'keep' : 'reject';

  /** These two are functions of their own to keep them off the stack. */
  function read(input: unknown, run: Run, depth: number): Found | typeof INVALID {
    const isDirect = depth === 0 && run.isDirect;
    const unknownKeys = run.raw ? definition.unknownKeys : storedKeys;
    return (
      readFields(
        definition,
        input,
        isDirect || isTwin(definition, input),
        unknownKeys,
        run,
        depth,
      ) ?? run.mismatch(depth, isDirect ? 'an object' : name, input)
    );
  }

  function finish({ values, extras }: Found, run: Run, depth: number): unknown {
    return validated(definition, assemble(definition, prototype, values, extras), run, depth);
  }

  return (input, run, depth) => {
    if (run.isFull) return INVALID;
    if (!strict && Object.prototype.isPrototypeOf.call(prototype, input as object)) return input;
    const before = run.issues.length;
    const found = read(input, run, depth);
    if (found === INVALID) return INVALID;

    const { values } = found;
    const source = definitionOf(input);
    run.enter(depth, values.length);
    for (let slot = 0; slot < values.length; slot++) {
      if (source && sharesField(source, definition, slot)) continue;
      run.step(depth, found.keys[slot]);
      if (values[slot] === MISSING) values[slot] = undefined;
      values[slot] = (checks[slot] as Check)(values[slot], run, depth + 1);
      if (run.isFull) return INVALID;
    }
    return run.issues.length > before ? INVALID : finish(found, run, depth);
  };
}

/** Whether `input` is of another `structFrom` type that counts as this one, as a revived one is. */
function isTwin(definition: Definition, input: unknown): boolean {
  const other = definition.isDynamic && definitionOf(input);
  return !!other && other.isDynamic && identityOf(other) === identityOf(definition);
}
