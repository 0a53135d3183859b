/** The option `allow` of `parsePatch`: which parts of a struct a patch may send. */
import { each, formatPath, keysOf, PathError, wrongType } from '#core';
import { type Definition, definitionOf } from '../instances/definition.js';
import type { Rule } from '../rules/rule.js';

type PathKeys = readonly unknown[];

/** Everything, or only these paths from the current place down. None of the paths is empty. */
export type Allowed = typeof ALL | readonly PathKeys[];

export const ALL = 'all';

/**
 * What may be sent under `key`. As in any write, the wildcard `each` matches only keys that exist.
 */
export function allowedUnder(allowed: Allowed, key: unknown, exists: boolean): Allowed {
  if (allowed === ALL) return ALL;
  const rests = allowed
    .filter(([first]) => (first === each ? exists : first === `${key}`))
    .map((keys) => keys.slice(1));
  return rests.some((rest) => rest.length === 0) ? ALL : rests;
}

export function isForbidden(allowed: Allowed): boolean {
  return allowed !== ALL && allowed.length === 0;
}

/** The structs and maps among what `rule` can store. A patch replaces anything else whole. */
function mergeableIn(rule: Rule): Rule[] {
  if (rule.kind === 'struct' || rule.kind === 'map') return [rule];
  if (rule.kind === 'convert') return [];
  return (rule.inner ? [rule.inner] : (rule.options ?? [])).flatMap(mergeableIn);
}

/** The fields that `key` names in a struct or map. A kept extra has no rule. */
function fieldsAt(
  parent: Pick<Rule, 'type' | 'item'>,
  key: unknown,
): readonly (Rule | undefined)[] {
  if (parent.item) return [parent.item];
  const { layout, rules, unknownKeys, slotOfKey } = definitionOf(parent.type) as Definition;
  if (key === each) return rules;
  const slot = layout.slotOf(key);
  if (slot !== undefined) return [rules[slot]];
  return unknownKeys === 'keep' && slotOfKey(key as string) === undefined ? [undefined] : [];
}

function badPath(keys: PathKeys, problem: string): TypeError {
  return new TypeError(`Cannot allow "${formatPath(keys)}": ${problem}`);
}

function checkExists(prototype: object, keys: PathKeys): void {
  let parents: Pick<Rule, 'type' | 'item'>[] = [{ type: prototype }];
  keys.forEach((key, depth) => {
    if (parents.length === 0) {
      const parent = formatPath(keys.slice(0, depth));
      throw badPath(keys, `a patch replaces "${parent}" whole, so allow all of it or none`);
    }
    const fields = parents.flatMap((parent) => fieldsAt(parent, key));
    if (fields.length === 0) throw badPath(keys, `no field has the name "${String(key)}"`);
    parents = [...new Set(fields.flatMap((field) => (field ? mergeableIn(field) : [])))];
  });
}

/** The keys of `path` as strings, since `7` and `'7'` name the same entry. */
function keysIn(path: unknown): PathKeys {
  try {
    return keysOf(path).map((key) => {
      if (typeof key === 'string' || typeof key === 'number') return `${key}`;
      if (key === each) return key;
      throw wrongType('each key in allow to be a string, a number or each', key);
    });
  } catch (error) {
    throw error instanceof PathError ? new TypeError(`${error.message}, in allow`) : error;
  }
}

/** Validates the option `allow` against the type that has `prototype`, not against any one value. */
export function readAllowed(prototype: object, allow: unknown): Allowed {
  if (!Array.isArray(allow)) throw wrongType('an array of paths as allow', allow);
  return Array.from(allow, (path) => {
    const keys = keysIn(path);
    // An empty path would allow everything, and is easy to get by accident from `''.split(',')`.
    if (keys.length === 0) throw badPath(keys, 'the path is empty');
    checkExists(prototype, keys);
    return keys;
  });
}
