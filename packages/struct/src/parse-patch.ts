import {
  currentOf,
  type Entries,
  isKind,
  isObject,
  MISSING,
  Map as PersistentMap,
  type Properties,
  type Shaped,
  wrongType,
} from '#core';
import { assemble, validated } from './assemble.js';
import { type Definition, definitionOf } from './definition.js';
import { extrasOf } from './extras.js';
import { hasFields, structIn } from './fields/tags.js';
import { asText, entriesIn, type Found, readFields } from './read-fields.js';
import { type Check, type Rule, wraps } from './rule.js';
import { INVALID, Run } from './run.js';
import { isSameValue } from './same-value.js';

type AnyMap = PersistentMap<unknown, unknown>;

/** Only a Standard Schema has to be asked, and a converter is never given a `null` to try. */
function takes(rule: Rule, blank: null | undefined): boolean {
  if (rule.kind === 'schema') return new Run(true).start(rule.check, blank) !== INVALID;
  if (rule.kind === 'unknown' || rule.kind === (blank === null ? 'nullable' : 'optional'))
    return true;
  const parts = rule.inner ? [rule.inner] : (rule.options ?? []);
  return !!rule.literals?.includes(blank) || parts.some((part) => takes(part, blank));
}

/** `input` over `current`, as `rule` stores it. Only structs and maps merge. */
function patch(rule: Rule, stored: unknown, input: unknown, run: Run, depth: number): unknown {
  if (!hasFields(input)) return rule.check(input, run, depth);
  const current = currentOf(stored);
  const verifiers: Check[] = [];
  let part: Rule | undefined = rule;
  while (part && part.kind !== 'convert' && (part.inner || part.options)) {
    if (part.verify) verifiers.unshift(part.verify);
    part = part.inner ?? optionToPatch(part, current, input);
  }
  if (part?.kind !== 'struct' && part?.kind !== 'map') return rule.check(input, run, depth);
  // A shared part of the input is worked on once, where there is nothing to merge it with.
  const isFresh = !isObject(current);
  const known = isFresh && run.recall(input, part);
  const start = run.enter(depth, 0);
  const before = run.issues.length;
  const merge = part.type ? patchStruct : patchMap;
  const merged = known ? run.replay(known, depth) : merge(part, current, input, run, depth);
  if (isFresh) run.remember(start, before, depth, input as object, part, merged);
  return verifiers.reduce((value, verify) => verify(value, run, depth), merged);
}

function isOf({ type }: Rule, value: unknown): boolean {
  return value instanceof (type as CallableFunction);
}

/** The variant that the input's tag names; without one, the current one, if the input fits it. */
function optionToPatch(
  { options = [], optionsFor, hasTag }: Rule,
  current: unknown,
  input: unknown,
): Rule | undefined {
  const named = optionsFor?.(input, true) ?? options;
  const held = options.find((option) => {
    const struct = structIn(option);
    return struct ? isOf(struct, current) : wraps(option, 'map') && isKind(current, 'map');
  });
  const definition = held && definitionOf(structIn(held)?.type);
  const sent = (entriesIn(input, false) as Entries)[0].map((key) => String(key));
  if (hasTag?.(input as object)) {
    if (held && named.includes(held)) return held;
    return named.length === 1 ? named[0] : undefined;
  }
  const isForOther = (key: string): boolean =>
    definition?.slotOfKey(key) === undefined &&
    options.some((option) => definitionOf(structIn(option)?.type)?.slotOfKey(key) !== undefined);
  return named === options && sent.some(isForOther) ? undefined : held;
}

function patchStruct(
  rule: Pick<Rule, 'type'>,
  current: unknown,
  input: unknown,
  run: Run,
  depth: number,
): unknown {
  const type = rule.type as { prototype: object };
  const definition = definitionOf(type.prototype) as Definition;
  const { layout, rules, unknownKeys } = definition;
  const old = Object.prototype.isPrototypeOf.call(type.prototype, current as object)
    ? (current as Properties)
    : undefined;
  const before = run.issues.length;
  const found = readFields(definition, input, false, unknownKeys, run, depth) as Found;
  const stored = old ? layout.read(old) : [];
  let changed = !old;
  run.enter(depth, rules.length);
  const values = rules.map((rule, slot) => {
    const given = found.values[slot] === MISSING ? undefined : found.values[slot];
    if (run.isFull || (old && given === undefined)) return stored[slot];
    run.step(depth, found.keys[slot]);
    const resets = given === null && !takes(rule, null) && takes(rule, undefined);
    const value = patch(rule, stored[slot], resets ? undefined : given, run, depth + 1);
    if (old && isSameValue(value, stored[slot])) return stored[slot];
    changed = true;
    return value;
  });
  if (run.issues.length > before || run.isFull) return INVALID;
  const kept = old && extrasOf(old);
  const extras = kept && found.extras ? kept.merge(found.extras) : (kept ?? found.extras);
  if (!changed && isSameValue(extras, kept)) return old;
  const prototype = old ? Object.getPrototypeOf(old) : type.prototype;
  return validated(definition, assemble(definition, prototype, values, extras), run, depth);
}

function patchMap(rule: Rule, current: unknown, input: unknown, run: Run, depth: number): unknown {
  const item = rule.item as Rule;
  let map = (isKind(current, 'map') ? current : PersistentMap()) as AnyMap;
  const [keys, values] = entriesIn(input, false) as Entries;
  const before = run.issues.length;
  run.enter(depth, keys.length);
  for (let index = 0; index < keys.length && !run.isFull; index++) {
    const key = asText(keys[index]);
    run.step(depth, key);
    if (typeof key !== 'string') run.fail(depth + 1, 'expected a string as the key');
    else if (values[index] === null && !takes(item, null)) map = map.delete(key);
    else if (values[index] !== undefined) {
      const old = map.get(key, MISSING);
      const value = patch(item, old, values[index], run, depth + 1);
      if (!isSameValue(value, old)) map = map.set(key, value);
    }
  }
  return run.issues.length > before || run.isFull ? INVALID : map;
}

/**
 * Raw, partial input over a struct, as in a PATCH request. What is not sent stays, nested structs
 * and maps merge, and all else is replaced. Where a field is not nullable, `null` takes an optional
 * one back to its default, and removes a map's entry. A `ValidationError` lists the problems.
 */
export function parsePatch<T extends Shaped<unknown, unknown>>(current: T, input: unknown): T {
  const definition = typeof current === 'object' && definitionOf(current);
  if (!definition) throw wrongType('a struct', current);
  const run = new Run(true);
  const type = { prototype: Object.getPrototypeOf(current) };
  const check: Check = (given) =>
    hasFields(given)
      ? patchStruct({ type }, currentOf(current), given, run, 0)
      : run.mismatch(0, 'an object', given);
  return run.orThrow(run.start(check, input), definition.name) as T;
}
