import {
  currentOf,
  type Entries,
  isKind,
  isObject,
  MISSING,
  Map as PersistentMap,
  type Properties,
} from '#core';
import { checkKey } from '../fields/map-keys.js';
import { assemble, validated } from '../instances/assemble.js';
import { type Definition, definitionOf } from '../instances/definition.js';
import { extrasOf } from '../instances/extras.js';
import {
  entriesIn,
  type FoundFields,
  hasFields,
  normalizedKey,
  readFields,
} from '../instances/read-fields.js';
import type { Check, Rule } from '../rules/rule.js';
import { INVALID, Run } from '../rules/run.js';
import { isSameValue } from '../rules/same-value.js';
import { ALL, type Allowed, allowedUnder, isForbidden } from './allowed.js';
import { isInstanceOf, optionToPatch } from './option-to-patch.js';

type AnyMap = PersistentMap<unknown, unknown>;

const FORBIDDEN = 'may not be sent';
const ONLY_PARTS = 'may not be replaced: only some of its parts may be sent';

/**
 * Whether `rule` accepts `null` or `undefined`. It runs only Standard Schemas to find out, so that
 * a converter is never called just as a test.
 */
function acceptsBlank(rule: Rule, blank: null | undefined): boolean {
  if (rule.kind === 'schema') return new Run(true).start(rule.check, blank) !== INVALID;
  if (rule.kind === 'unknown' || rule.kind === (blank === null ? 'nullable' : 'optional'))
    return true;
  const parts = rule.inner ? [rule.inner] : (rule.options ?? []);
  return !!rule.literals?.includes(blank) || parts.some((part) => acceptsBlank(part, blank));
}

/**
 * The value to store when `input` is applied to `stored`. Structs and maps merge, and all else is
 * replaced.
 */
function patchValue(
  rule: Rule,
  stored: unknown,
  input: unknown,
  allowed: Allowed,
  run: Run,
  depth: number,
): unknown {
  if (isForbidden(allowed)) return run.fail(depth, FORBIDDEN);
  const isWhole = allowed === ALL;
  if (!hasFields(input))
    return isWhole ? rule.check(input, run, depth) : run.fail(depth, ONLY_PARTS);
  const current = currentOf(stored);
  const verifiers: Check[] = [];
  let part: Rule | undefined = rule;
  while (part && part.kind !== 'convert' && (part.inner || part.options)) {
    if (part.verify) verifiers.unshift(part.verify);
    part = part.inner ?? optionToPatch(part, current, input);
  }
  if (!isWhole && !losesNothing(part, current)) return run.fail(depth, ONLY_PARTS);
  if (part?.kind !== 'struct' && part?.kind !== 'map') return rule.check(input, run, depth);
  // Remember the result for a shared part of the input, but only where it depends on the input
  // alone: there is no current value to merge with, and `allow` restricts nothing.
  const isCacheable = isWhole && !isObject(current);
  const known = isCacheable && run.recall(input, part);
  const start = run.enter(depth, 0);
  const before = run.issues.length;
  const merge = part.type ? patchStruct : patchMap;
  const merged = known
    ? run.replay(known, depth)
    : merge(part, current, input, allowed, run, depth);
  if (isCacheable) run.remember(start, before, depth, input as object, part, merged);
  return verifiers.reduce((value, verify) => verify(value, run, depth), merged);
}

/**
 * Whether `part` merges into `current` or fills an empty place, rather than replacing another
 * variant.
 */
function losesNothing(part: Rule | undefined, current: unknown): boolean {
  if (part?.kind !== 'struct' && part?.kind !== 'map') return false;
  if (current == null || current === MISSING) return true;
  return part.type ? isInstanceOf(part, current) : isKind(current, 'map');
}

function isUnsent(value: unknown): boolean {
  return value === undefined || value === MISSING;
}

export function patchStruct(
  rule: Pick<Rule, 'type'>,
  current: unknown,
  input: unknown,
  allowed: Allowed,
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
  const found = readFields(definition, input, false, unknownKeys, run, depth) as FoundFields;
  const stored = old ? layout.read(old) : [];
  const sendsNothing = (): boolean => !found.extras && found.values.every(isUnsent);
  if (!old && allowed !== ALL && sendsNothing()) return run.fail(depth, ONLY_PARTS);
  let changed = !old;
  run.enter(depth, rules.length);
  const values = rules.map((rule, slot) => {
    const given = found.values[slot] === MISSING ? undefined : found.values[slot];
    if (run.isFull || (old && given === undefined)) return stored[slot];
    run.step(depth, found.keys[slot]);
    const resets = given === null && !acceptsBlank(rule, null) && acceptsBlank(rule, undefined);
    const below = given === undefined ? ALL : allowedUnder(allowed, layout.names[slot], true);
    const value = patchValue(rule, stored[slot], resets ? undefined : given, below, run, depth + 1);
    if (old && isSameValue(value, stored[slot])) return stored[slot];
    changed = true;
    return value;
  });
  const kept = old && extrasOf(old);
  for (const key of found.extras?.keys() ?? []) {
    if (allowedUnder(allowed, key, !!kept?.has(key)) !== ALL) run.fail(depth, FORBIDDEN, [key]);
  }
  if (run.issues.length > before || run.isFull) return INVALID;
  const extras = kept && found.extras ? kept.merge(found.extras) : (kept ?? found.extras);
  if (!changed && isSameValue(extras, kept)) return old;
  const prototype = old ? Object.getPrototypeOf(old) : type.prototype;
  return validated(definition, assemble(definition, prototype, values, extras), run, depth);
}

/** The key to store for `given`, or `INVALID`. `seen` holds the keys so far, to detect duplicates. */
function entryKey(
  { keyRule }: Rule,
  given: unknown,
  seen: Set<unknown>,
  run: Run,
  depth: number,
): unknown {
  if (!keyRule) {
    return typeof given === 'string'
      ? given
      : run.fail(depth, 'expected a string as the key', [given]);
  }
  const key = checkKey(keyRule, given, run, depth);
  if (key === INVALID) return INVALID;
  if (seen.has(key)) return run.fail(depth, 'expected distinct keys', [given]);
  seen.add(key);
  return key;
}

function patchMap(
  rule: Rule,
  current: unknown,
  input: unknown,
  allowed: Allowed,
  run: Run,
  depth: number,
): unknown {
  const item = rule.item as Rule;
  const exists = isKind(current, 'map');
  let map = (exists ? current : PersistentMap()) as AnyMap;
  const [keys, values] = entriesIn(input, false) as Entries;
  if (!exists && allowed !== ALL && values.every(isUnsent)) return run.fail(depth, ONLY_PARTS);
  const before = run.issues.length;
  const seen = new Set<unknown>();
  run.enter(depth, keys.length);
  for (let index = 0; index < keys.length && !run.isFull; index++) {
    const given = normalizedKey(keys[index]);
    const key = entryKey(rule, given, seen, run, depth);
    if (key === INVALID || values[index] === undefined) continue;
    run.step(depth, given);
    const old = map.get(key, MISSING);
    const below = allowedUnder(allowed, key, old !== MISSING);
    if (values[index] === null && below === ALL && !acceptsBlank(item, null)) map = map.delete(key);
    else {
      const value = patchValue(item, old, values[index], below, run, depth + 1);
      if (!isSameValue(value, old)) map = map.set(key, value);
    }
  }
  return run.issues.length > before || run.isFull ? INVALID : map;
}
