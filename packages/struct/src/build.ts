/** Making a struct from a whole input. */
import {
  COMPILE_AFTER,
  containerOf,
  type Entries,
  entriesOf,
  isObject,
  MISSING,
  Map as PersistentMap,
  tagOf,
} from '#core';
import { type Definition, definitionOf, identityOf, type UnknownKeys } from './definition.js';
import { EXTRAS, type Extras } from './extras.js';
import { compilePicker, own, type Picker } from './picker.js';
import type { Check } from './rule.js';
import { INVALID, type Run } from './run.js';

/** A picker adds a stack frame to each level, which the deepest values cannot spare. */
const MAX_PICKED_DEPTH = 100;

interface Unchecked {
  readonly values: unknown[];
  readonly extras: Extras | undefined;
}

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

/** A plain object, or an instance of someone else's class. */
function isObjectLike(input: unknown): input is object {
  const container = containerOf(input);
  return container ? container.kind === 'object' : tagOf(input) === 'Object';
}

/** `undefined` for what has no fields. */
function entriesIn(input: unknown, takesRecords: boolean): Entries | undefined {
  const container = containerOf(input);
  if (container?.kind === 'map' || (container?.kind === 'record' && takesRecords)) {
    return entriesOf(container, input as object);
  }
  return isObjectLike(input) ? [Object.keys(input), Object.values(input)] : undefined;
}

function slotFor({ layout, matchLoosely }: Definition, key: unknown, run: Run): number | undefined {
  return run.raw && matchLoosely && typeof key === 'string'
    ? matchLoosely(key)
    : layout.slotOf(key);
}

function firstKeyFor(definition: Definition, keys: unknown[], slot: number, run: Run): unknown {
  return keys.find((key) => slotFor(definition, asText(key), run) === slot);
}

/** Puts each value in its field's slot, and gives the other entries that are to be kept. */
function sortEntries(
  definition: Definition,
  [keys, given]: Entries,
  values: unknown[],
  unknownKeys: UnknownKeys,
  run: Run,
  depth: number,
): Extras | undefined {
  let kept: Extras | undefined;
  for (let index = 0; index < keys.length && !run.isFull; index++) {
    const key = asText(keys[index]);
    const slot = slotFor(definition, key, run);
    if (slot !== undefined) {
      if (values[slot] !== MISSING) {
        const first = firstKeyFor(definition, keys, slot, run);
        run.fail(depth, `expected one key for this field, got also "${first}"`, [key]);
      }
      values[slot] = given[index];
    } else if (unknownKeys === 'keep' && typeof key === 'string') {
      if (kept?.has(key)) run.fail(depth, 'expected distinct keys', [key]);
      kept = (kept ?? PersistentMap()).set(key, given[index]);
    } else if (unknownKeys !== 'ignore') run.fail(depth, 'unknown field', [key]);
  }
  return kept;
}

/** A number as a Map's key names what it would in a plain object. */
function asText(key: unknown): unknown {
  return typeof key === 'number' ? `${key}` : key;
}

/** Whether `source` has the very same field. Its value is then checked, and converted, already. */
function sharesField(source: Definition, { layout, rules }: Definition, slot: number): boolean {
  return source.rules[source.layout.slotOf(layout.names[slot]) ?? -1] === rules[slot];
}

/** The check for the structs that have `prototype`. With `strict`, it keeps no unknown key. */
export function structCheck(definition: Definition, prototype: object, strict: boolean): Check {
  const { name, layout, rules, matchLoosely } = definition;
  const { names } = layout;
  const checks = rules.map((rule) => rule.check);
  const blank: unknown[] = names.map(() => MISSING);
  const storedKeys = definition.unknownKeys === 'keep' && !strict ? 'keep' : 'reject';
  const ignoresOtherKeys = definition.unknownKeys === 'ignore' && !matchLoosely;

  let uses = 0;
  let pick: Picker | undefined;

  function picked(input: object, run: Run, depth: number): unknown[] | undefined {
    if (uses++ === COMPILE_AFTER) pick = compilePicker(names, checks);
    return pick?.(input, run, depth);
  }

  /** The unchecked values by slot. It is a function of its own to keep it off the stack. */
  function read(input: unknown, run: Run, depth: number): Unchecked | typeof INVALID {
    if (run.raw && ignoresOtherKeys && isObjectLike(input)) {
      return { values: names.map((field) => own(input, field)), extras: undefined };
    }
    const isDirect = depth === 0 && run.isDirect;
    const entries = entriesIn(input, isDirect || isTwin(definition, input));
    if (!entries) return run.mismatch(depth, isDirect ? 'an object' : name, input);
    const values = blank.slice();
    const unknownKeys = run.raw ? definition.unknownKeys : storedKeys;
    return { values, extras: sortEntries(definition, entries, values, unknownKeys, run, depth) };
  }

  function finish(values: unknown[], extras: Extras | undefined, run: Run, before: number) {
    return run.issues.length > before ? INVALID : assemble(definition, prototype, values, extras);
  }

  return (input, run, depth) => {
    if (run.isFull) return INVALID;
    const before = run.issues.length;
    if (run.raw && ignoresOtherKeys && depth < MAX_PICKED_DEPTH && isObject(input)) {
      const values = picked(input, run, depth);
      if (values) return finish(values, undefined, run, before);
    }
    if (!strict && Object.prototype.isPrototypeOf.call(prototype, input as object)) return input;
    const found = read(input, run, depth);
    if (found === INVALID) return INVALID;

    const { values } = found;
    const source = definitionOf(input);
    run.enter(depth, names.length);
    for (let slot = 0; slot < names.length; slot++) {
      if (source && sharesField(source, definition, slot)) continue;
      run.step(depth, names[slot]);
      if (values[slot] === MISSING) values[slot] = undefined;
      values[slot] = (checks[slot] as Check)(values[slot], run, depth + 1);
      if (run.isFull) return INVALID;
    }
    return finish(values, found.extras, run, before);
  };
}

/** Whether `input` is of another `structFrom` type that counts as this one, as a revived one is. */
function isTwin(definition: Definition, input: unknown): boolean {
  const other = definition.isDynamic && definitionOf(input);
  return !!other && other.isDynamic && identityOf(other) === identityOf(definition);
}
