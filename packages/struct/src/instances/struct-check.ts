/** Creates a struct from a complete input, as `new` and `parse` do. */
import { MISSING } from '#core';
import type { Check } from '../rules/rule.js';
import { INVALID, type Run } from '../rules/run.js';
import { assemble, validated } from './assemble.js';
import { type Definition, definitionOf, typeKeyOf } from './definition.js';
import { type FoundFields, readFields } from './read-fields.js';

/**
 * Whether `source` has the same rule under the same name. Its value is then already checked and
 * converted.
 */
function sharesField(source: Definition, { layout, rules }: Definition, slot: number): boolean {
  return source.rules[source.layout.slotOf(layout.names[slot]) ?? -1] === rules[slot];
}

/**
 * The check that creates structs with `prototype`. With `forNew` it behaves as `new` must: it
 * always creates an instance, and rejects unknown keys.
 */
export function structCheck(definition: Definition, prototype: object, forNew: boolean): Check {
  const { name, rules } = definition;
  const checks = rules.map((rule) => rule.check);
  const unknownStoredKeys = definition.unknownKeys === 'keep' && !forNew ? 'keep' : 'reject';

  /**
   * `read` and `finish` are separate to keep the recursive frame small, so deep values fit the
   * stack.
   */
  function read(input: unknown, run: Run, depth: number): FoundFields | typeof INVALID {
    const isStructRoot = depth === 0 && run.isStructRoot;
    const unknownKeys = run.raw ? definition.unknownKeys : unknownStoredKeys;
    const takesRecords = isStructRoot || isOfEquivalentType(definition, input);
    const found = readFields(definition, input, takesRecords, unknownKeys, run, depth);
    return found ?? run.mismatch(depth, isStructRoot ? 'an object' : name, input);
  }

  function finish({ values, extras }: FoundFields, run: Run, depth: number): unknown {
    return validated(definition, assemble(definition, prototype, values, extras), run, depth);
  }

  return (input, run, depth) => {
    if (run.isFull) return INVALID;
    if (!forNew && Object.prototype.isPrototypeOf.call(prototype, input as object)) return input;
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

/**
 * Whether `input` comes from a `structFrom` type with the same name and fields, as after
 * `deserialize`.
 */
function isOfEquivalentType(definition: Definition, input: unknown): boolean {
  const other = definition.isDynamic && definitionOf(input);
  return !!other && other.isDynamic && typeKeyOf(other) === typeKeyOf(definition);
}
