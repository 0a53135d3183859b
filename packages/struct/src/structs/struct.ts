import type { StandardSchemaV1 } from '@standard-schema/spec';
import {
  checkFunction,
  es5SubclassOf,
  isObject,
  isPlain,
  itemsFrom,
  Layout,
  recordPrototype,
  toProperties,
  wrongType,
} from '#core';
import { unknown } from '../fields/scalars.js';
import { DEFINITION, type Definition } from '../instances/definition.js';
import { looseMatcher } from '../instances/loose-keys.js';
import { parseRule, safeParseRule } from '../rules/parse-rule.js';
import { type Rule, renamedKey } from '../rules/rule.js';
import { ruleOf } from '../rules/rule-of.js';
import type {
  SafeParseResult,
  Shape,
  StructOptions,
  StructType,
  ValidatedOptions,
} from '../types.js';
import { type Binding, bindingOf, createChecked } from './binding.js';
import { structContainer } from './container.js';

function defineStruct(
  name: string,
  names: readonly string[],
  fields: readonly unknown[],
  {
    unknownKeys = 'ignore',
    keys = 'exact',
    validate,
  }: StructOptions & { readonly validate?: unknown },
  isDynamic: boolean,
): unknown {
  if (typeof name !== 'string') throw wrongType('a name for the struct', name);
  if (!['ignore', 'reject', 'keep'].includes(unknownKeys) || !['exact', 'loose'].includes(keys)) {
    throw new RangeError(
      "Expected unknownKeys: 'ignore', 'reject' or 'keep', and keys: 'exact' or 'loose'",
    );
  }
  const rules = fields.map((field, slot) => ruleOf(field, `the field "${names[slot]}"`));
  const rawKeys = names.map((field, slot) => renamedKey(rules[slot]) ?? field);
  const slots = new Map(rawKeys.map((key, slot) => [key, slot]));
  const repeated = rawKeys.find((key, slot) => slots.get(key) !== slot);
  if (repeated !== undefined)
    throw new TypeError(`Expected one field for the key "${repeated}", got two`);
  const definition: Definition = {
    name,
    layout: new Layout(names),
    rules,
    keys: rawKeys,
    unknownKeys,
    slotOfKey: keys === 'loose' ? looseMatcher(rawKeys) : (key) => slots.get(key),
    validate: validate === undefined ? validate : checkFunction(validate as Definition['validate']),
    isLoose: keys === 'loose',
    isDynamic,
  };
  // Cache the last class, since most calls are on the same one.
  let last: Binding | undefined;
  const ruleFor = (type: unknown): Rule => {
    if (!last || last.rule.type !== type) last = bindingOf(type);
    return last.rule;
  };

  function Struct(this: unknown, input: unknown = {}): object {
    const type = new.target ?? es5SubclassOf(Struct, this) ?? Struct;
    return createChecked(name, bindingOf(type).construct, input);
  }
  Struct.prototype = recordPrototype(Struct, names, structContainer(definition));
  Object.defineProperty(Struct.prototype, DEFINITION, { value: definition });

  // Subclasses inherit these, so each one works on `this` rather than on `Struct`.
  const statics = {
    name,
    fields: Object.freeze([...names]),
    shape: Object.freeze(toProperties(names, fields)),
    get '~rule'(): Rule {
      return ruleFor(this);
    },
    get '~standard'(): StandardSchemaV1.Props {
      return bindingOf(this).standard;
    },
    of(...values: unknown[]): object {
      if (values.length > names.length) {
        throw new RangeError(
          `Expected at most ${names.length} values for ${name}, got ${values.length}`,
        );
      }
      return createChecked(name, bindingOf(this).construct, toProperties(names, values));
    },
    parse(input: unknown): unknown {
      return parseRule(ruleFor(this), input);
    },
    safeParse(input: unknown): SafeParseResult<unknown> {
      return safeParseRule(ruleFor(this), input);
    },
  };
  return Object.defineProperties(Struct, Object.getOwnPropertyDescriptors(statics));
}

/**
 * Defines a Record whose fields are checked, however it is made or changed. Extend the result as a
 * class to add methods and getters. `name` is what errors and `serialize` call the type.
 */
export function struct<S extends Shape>(
  name: string,
  shape: S,
  options: ValidatedOptions<S> = {},
): StructType<S> {
  if (!isObject(shape) || !isPlain(shape)) throw wrongType('a plain object of fields', shape);
  if (!isObject(options)) throw wrongType('an object of options', options);
  return defineStruct(
    name,
    Object.keys(shape),
    Object.values(shape),
    options,
    false,
  ) as StructType<S>;
}

/**
 * A struct type for field names that are known only at run time. Its fields take any value. Two
 * such types with one name and the same fields count as the same type.
 */
export function structFrom<const Name extends string>(
  name: string,
  fieldNames: Iterable<Name>,
): StructType<{ [K in Name]: typeof unknown }> {
  if (!isObject(fieldNames)) throw wrongType('a list of field names', fieldNames);
  const names = new Set<string>();
  for (const field of itemsFrom(fieldNames)) {
    if (typeof field !== 'string') throw wrongType('a field name', field);
    if (names.has(field))
      throw new RangeError(`Expected distinct field names, got "${field}" twice`);
    names.add(field);
  }
  return defineStruct(name, [...names], Array(names.size).fill(unknown), {}, true) as never;
}
