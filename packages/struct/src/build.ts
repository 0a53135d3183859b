/** Making a struct from a whole input. */
import {
  COMPILE_AFTER,
  containerOf,
  type Entries,
  entriesOf,
  isObject,
  Map as PersistentMap,
  tagOf,
} from '#core';
import type { Definition, UnknownKeys } from './definition.js';
import { EXTRAS, type Extras } from './extras.js';
import { compilePicker, type Picker } from './picker.js';
import type { Check, Rule } from './rule.js';
import { INVALID, type Run } from './run.js';

/** A picker adds a stack frame to each level, which the deepest values cannot spare. */
const MAX_PICKED_DEPTH = 100;

export function assemble(
  { layout }: Definition,
  prototype: object,
  values: unknown[],
  extras: Extras | undefined,
): object {
  const record = layout.make(prototype, values);
  if (extras?.size) record[EXTRAS] = extras;
  return Object.freeze(record);
}

/** `undefined` for what has no fields. Another type's record is input only if it is asked for. */
function entriesIn(input: unknown, depth: number): Entries | undefined {
  const container = containerOf(input);
  if (container?.kind === 'map' || (container?.kind === 'record' && depth === 0)) {
    return entriesOf(container, input as object);
  }
  const isObjectLike = container ? container.kind === 'object' : tagOf(input) === 'Object';
  return isObjectLike ? [Object.keys(input as object), Object.values(input as object)] : undefined;
}

/** Puts each value in its field's slot, and gives the other entries that are to be kept. */
function sortEntries(
  { layout, matchLoosely }: Definition,
  [keys, given]: Entries,
  values: unknown[],
  unknownKeys: UnknownKeys,
  run: Run,
  depth: number,
): Extras | undefined {
  const match = run.raw ? matchLoosely : undefined;
  const sources: unknown[] = [];
  let kept: [string, unknown][] | undefined;
  for (let index = 0; index < keys.length && !run.isFull; index++) {
    const key = keys[index];
    const slot = match && typeof key === 'string' ? match(key) : layout.slotOf(key);
    if (slot !== undefined) {
      if (sources[slot] !== undefined) {
        run.fail(depth, `expected one key for this field, got also "${sources[slot]}"`, [key]);
      }
      if (match) sources[slot] = key;
      values[slot] = given[index];
    } else if (unknownKeys === 'keep' && typeof key === 'string') {
      kept ??= [];
      kept.push([key, given[index]]);
    } else if (unknownKeys !== 'ignore') run.fail(depth, 'unknown field', [key]);
  }
  return kept && PersistentMap(kept);
}

/** The check for the structs that have `prototype`. With `strict`, it keeps no unknown key. */
export function structCheck(definition: Definition, prototype: object, strict: boolean): Check {
  const { name, layout, rules, matchLoosely } = definition;
  const { names } = layout;
  const checks = rules.map((rule: Rule) => rule.check);
  const storedKeys = definition.unknownKeys === 'keep' && !strict ? 'keep' : 'reject';
  const picksFields = definition.unknownKeys === 'ignore' && !matchLoosely;

  let uses = 0;
  let pick: Picker | undefined;

  return (input, run, depth) => {
    if (run.isFull) return INVALID;
    const before = run.issues.length;
    if (run.raw && picksFields && depth < MAX_PICKED_DEPTH && isObject(input)) {
      if (uses++ === COMPILE_AFTER) pick = compilePicker(names, checks);
      const picked = pick?.(input, run, depth);
      if (picked)
        return run.issues.length > before
          ? INVALID
          : assemble(definition, prototype, picked, undefined);
    }
    const values = new Array<unknown>(names.length);
    if (!strict && Object.prototype.isPrototypeOf.call(prototype, input as object)) return input;
    const entries = entriesIn(input, depth);
    if (!entries) return run.mismatch(depth, depth ? name : 'an object', input);
    const unknownKeys = run.raw ? definition.unknownKeys : storedKeys;
    const extras = sortEntries(definition, entries, values, unknownKeys, run, depth);
    run.enter(depth, names.length);
    for (let slot = 0; slot < names.length; slot++) {
      run.step(depth, names[slot]);
      values[slot] = (checks[slot] as Check)(values[slot], run, depth + 1);
      if (run.isFull) return INVALID;
    }
    return run.issues.length > before ? INVALID : assemble(definition, prototype, values, extras);
  };
}
