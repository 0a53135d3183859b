import type { StandardSchemaV1 } from '@standard-schema/spec';
import { wrongType } from '#core';
import { definitionOf } from '../instances/definition.js';
import { structCheck } from '../instances/struct-check.js';
import { standardProps } from '../rules/parse-rule.js';
import type { Check, Rule } from '../rules/rule.js';
import { Run } from '../rules/run.js';
import { structRule } from './struct-rule.js';

/**
 * The checks of one struct class. Each subclass has its own, since its instances have their own
 * prototype.
 */
export interface Binding {
  readonly name: string;
  readonly rule: Rule;
  /** The check for `new`, which rejects unknown keys. */
  readonly construct: Check;
  readonly standard: StandardSchemaV1.Props;
}

const bindings = /* @__PURE__ */ new WeakMap<object, Binding>();

export function bindingOf(type: unknown): Binding {
  const known = bindings.get(type as object);
  if (known) return known;
  const definition = typeof type === 'function' && definitionOf(type);
  if (!definition) throw wrongType('a call on a struct type, as in User.parse(input)', type);
  const rule = structRule(definition, type);
  const binding: Binding = {
    name: definition.name,
    rule,
    construct: structCheck(definition, type.prototype, true),
    standard: standardProps(rule),
  };
  bindings.set(type, binding);
  return binding;
}

export function createChecked(name: string, check: Check, stored: unknown): object {
  const run = new Run(false, true);
  return run.orThrow(run.start(check, stored), name) as object;
}

/**
 * Creates a struct from what `serialize` stored. It checks the fields, converts nothing and keeps
 * extras.
 */
export function reviveStruct(type: object, fields: unknown): object {
  const { name, rule } = bindingOf(type);
  return createChecked(name, rule.check, fields);
}
