/** Resolves a name such as `Created At` or `tags[0]` to a path of fields in a struct. */
import { PathError, parsePath } from '#core';
import { type Definition, definitionOf, looseMatcher, type Rule, ruleOf, t } from '#struct';
import { type Target, targetOf } from './target.js';

export type Key = string | number;

/** Each step from the struct down to one field, with what it can hold. */
export type FieldPath = readonly { readonly key: Key; readonly target: Target }[];

const matchers = /* @__PURE__ */ new WeakMap<Definition, (key: string) => number | undefined>();

/** Finds a field by its name, as `toCSV` writes it, or by the key that it has in raw input. */
function fieldOf(definition: Definition, name: string): [Key, Rule] | undefined {
  const { layout, keys, rules } = definition;
  let match = matchers.get(definition);
  if (!match) {
    const [byKey, byName] = [looseMatcher(keys), looseMatcher(layout.names)];
    match = (given) =>
      keys.includes(given) ? byKey(given) : (layout.slotOf(given) ?? byKey(given) ?? byName(given));
    matchers.set(definition, match);
  }
  const slot = match(name);
  return slot === undefined ? undefined : [keys[slot] as string, rules[slot] as Rule];
}

function childOf(rule: Rule, key: Key): [Key, Rule] | undefined {
  switch (rule.kind) {
    case 'struct': {
      const definition = definitionOf(rule.type) as Definition;
      const extra = definition.unknownKeys !== 'ignore';
      return fieldOf(definition, `${key}`) ?? (extra ? [`${key}`, ruleOf(t.unknown)] : undefined);
    }
    case 'list':
    case 'set': {
      const isIndex = /^\d{1,9}$/.test(`${key}`);
      return isIndex ? [Number(key), rule.item as Rule] : undefined;
    }
    case 'tuple': {
      const item = /^\d{1,9}$/.test(`${key}`) ? rule.items?.[Number(key)] : undefined;
      return item && [Number(key), item];
    }
    case 'map':
      return [`${key}`, rule.item as Rule];
    case 'unknown':
    case 'schema':
    case 'convert':
      return [key, ruleOf(t.unknown)];
    default:
      return undefined;
  }
}

function follow(definition: Definition, [first, ...rest]: readonly Key[]): FieldPath | undefined {
  const field = first === undefined ? undefined : fieldOf(definition, `${first}`);
  if (!field) return undefined;
  let target = targetOf([field[1]]);
  const path = [{ key: field[0], target }];
  for (const key of rest) {
    const children = target.options.map((rule) => childOf(rule, key)).filter((child) => !!child);
    if (!children[0]) return undefined;
    const [found] = children[0];
    target = targetOf(children.filter(([other]) => other === found).map(([, rule]) => rule));
    path.push({ key: found, target });
  }
  return path;
}

/** Parses a name as a path. Returns no keys for a name that is not a path, such as `No.` */
function keysIn(name: string): Key[] {
  try {
    return /[.[]/.test(name) ? parsePath(name) : [];
  } catch (error) {
    if (error instanceof PathError) return [];
    throw error;
  }
}

/** Resolves a name. It tries a field's exact name, then a path, then a loose match. */
export function fieldPathOf(definition: Definition, name: string): FieldPath | undefined {
  const isExact = definition.layout.slotOf(name) !== undefined || definition.keys.includes(name);
  return (isExact ? undefined : follow(definition, keysIn(name))) ?? follow(definition, [name]);
}
