/**
 * A struct's check for raw input, spelled out as code, so that each read and call has a place of its
 * own which the engine can specialise. It only skips work that is sure to pass, and hands all else
 * to the field's own check there and then. So it never starts over, and has no messages of its own.
 */
import { generate, listOfLeaf, MAX_COMPILED_FIELDS, nodeOf, quote, WIDTH } from '#core';
import { assemble, validated } from '../instances/assemble.js';
import type { Definition } from '../instances/definition.js';
import { own } from '../instances/read-fields.js';
import type { Check, Rule } from '../rules/rule.js';
import { INVALID } from '../rules/run.js';

/** Generated code has larger stack frames, which the deepest values cannot spare. */
export const MAX_COMPILED_DEPTH = 100;

/** The values that generated code refers to. None is ever written into the code itself. */
class Constants {
  readonly values: unknown[] = [];

  nameFor(value: unknown): string {
    return `c${this.values.push(value) - 1}`;
  }
}

/** Where a value lies: its variable, the depth of its parent, and the code for its key there. */
interface Site {
  readonly value: string;
  readonly depth: string;
  readonly key: string;
}

/** What `remembering` does around `body`, which sets `result` or breaks out of `label`. */
function remembered(
  node: string,
  owner: string,
  depth: string,
  size: string,
  label: string,
  body: string,
): string {
  return `const known = run.recall(${node}, ${owner});
    if (known) result = run.replay(known, ${depth});
    else {
      const start = run.enter(${depth}, ${size} + 1), before = run.issues.length;
      result = INVALID;
      ${label}: { if (run.isFull) break ${label}; ${body} }
      run.remember(start, before, ${depth}, ${node}, ${owner}, result);
    }`;
}

/** The code that turns the value at `site` into what `rule` stores. It may break out of `label`. */
function codeFor(rule: Rule, site: Site, constants: Constants, label: string): string {
  const { value, depth, key } = site;
  const check = constants.nameFor(rule.compiled?.() ?? rule.check);
  const step = `run.step(${depth}, ${key});`;
  const stop = `if (run.isFull) break ${label};`;
  const general = `{ ${step} ${value} = ${check}(${value}, run, ${depth} + 1); ${stop} }`;
  if (rule.accepts) return `if (!${constants.nameFor(rule.accepts)}(${value})) ${general}`;
  const inner = (): string => codeFor(rule.inner as Rule, site, constants, label);
  if (rule.kind === 'optional') return `if (${value} === undefined) ${general} else { ${inner()} }`;
  if (rule.kind === 'nullable') return `if (${value} !== null) { ${inner()} }`;
  if (rule.kind === 'from' || rule.kind === 'transient') return inner();
  if (rule.kind !== 'list' || label === 'items') return general;

  const item = codeFor(
    rule.item as Rule,
    { value: 'item', depth: 'below', key: 'at' },
    constants,
    'items',
  );
  const items = `const leaf = ${value}.length ? nodeOf(${value}) : NO_ITEMS;
    for (let at = 0; at < leaf.length; at++) { let item = leaf[at]; ${item} leaf[at] = item; }
    if (run.issues.length === before) result = listOfLeaf(leaf);`;
  return `if (Array.isArray(${value}) && ${value}.length <= ${WIDTH}) {
    ${step} const below = ${depth} + 1; let result;
    ${remembered(value, check, 'below', `${value}.length`, 'items', items)}
    ${value} = result; ${stop}
  } else ${general}`;
}

/**
 * `check` is the rule's own, and `general` the same without this code. `undefined` where code cannot
 * be generated, or the keys need more than a lookup.
 */
export function compile(
  definition: Definition,
  prototype: object,
  check: Check,
  general: Check,
): Check | undefined {
  const { layout, rules, keys, isLoose, unknownKeys, validate } = definition;
  if (keys.length > MAX_COMPILED_FIELDS || isLoose || unknownKeys !== 'ignore') return undefined;
  const constants = new Constants();
  // Only a name that the prototype has, by nature or by pollution, needs the slow test.
  const reads = keys
    .map(quote)
    .map((key, slot) => `let v${slot} = ${key} in base ? own(input, ${key}) : input[${key}];`);
  const fields = rules.map((rule, slot) =>
    codeFor(
      rule,
      { value: `v${slot}`, depth: 'depth', key: quote(keys[slot] as string) },
      constants,
      'checks',
    ),
  );
  const values = `[${keys.map((_, slot) => `v${slot}`)}]`;
  const body = `${reads.join('')} ${fields.join('\n')}
    if (run.issues.length > before) break checks;
    Maker ??= layout.makerOf(prototype);
    result = Maker ? Object.freeze(new Maker(${values})) : assemble(definition, prototype, ${values});
    ${validate ? 'result = validated(definition, result, run, depth);' : ''}`;
  const scope = {
    own,
    NO_ITEMS: [],
    nodeOf,
    listOfLeaf,
    assemble,
    validated,
    INVALID,
    definition,
    layout,
    prototype,
    check,
    general,
  };
  return generate(
    { scope, constants: constants.values },
    `const { ${Object.keys(scope)} } = scope, base = Object.prototype;
    const [${constants.values.map((_, index) => `c${index}`)}] = constants;
    let Maker;
    return (input, run, depth) => {
      if (typeof input !== 'object' || input === null || depth >= ${MAX_COMPILED_DEPTH}) return general(input, run, depth);
      // Having read a property, the engine knows the shape, and so the prototype at no cost.
      input.constructor;
      if (Object.getPrototypeOf(input) !== base || input[Symbol.toStringTag] !== undefined) return general(input, run, depth);
      let result;
      ${remembered('input', 'check', 'depth', `${keys.length}`, 'checks', body)}
      return result;
    };`,
  );
}

/** Gives the struct with one plain value changed, or `undefined` if that takes more than a test. */
export type QuickSet = (record: object, key: unknown, value: unknown) => object | undefined;

/** `set` for the structs of one class, which has made enough of them to have a constructor for it. */
export function compileSet(definition: Definition, prototype: object): QuickSet | undefined {
  const { layout, rules, unknownKeys, validate } = definition;
  const Maker = layout.makerOf(prototype);
  if (!Maker || validate || unknownKeys === 'keep') return undefined;
  const names = layout.names.map(quote);
  const cases = names.map((name, slot) =>
    rules[slot]?.accepts
      ? `case ${name}: if (!accepts${slot}(value)) return;
          if (Object.is(v${slot}, value)) return record; v${slot} = value; break;`
      : '',
  );
  return generate(
    { Maker, prototype, tests: rules.map((rule) => rule.accepts) },
    `const [${names.map((_, slot) => `accepts${slot}`)}] = tests;
    return (record, key, value) => {
      ${names.map((name, slot) => `let v${slot} = record[${name}];`).join('')}
      if (Object.getPrototypeOf(record) !== prototype) return;
      switch (key) { ${cases.join('')} default: return; }
      return Object.freeze(new Maker([${names.map((_, slot) => `v${slot}`)}]));
    };`,
  );
}

/** Gives the result of the one variant that a plain object's tag names, or else `undefined`. */
export function compileDispatch(key: string, variants: [unknown, Rule][]): Check | undefined {
  const constants = new Constants();
  const cases = variants.map(([tag, rule]) => {
    const check = constants.nameFor(rule.compiled?.() ?? rule.check);
    return `case ${constants.nameFor(tag)}: return ${check}(input, run, depth);`;
  });
  return generate(
    { constants: constants.values },
    `const [${constants.values.map((_, index) => `c${index}`)}] = constants, base = Object.prototype;
    return (input, run, depth) => {
      if (typeof input !== 'object' || input === null || depth >= ${MAX_COMPILED_DEPTH}) return;
      if (input.constructor !== Object || ${quote(key)} in base) return;
      if (Object.getPrototypeOf(input) !== base) return;
      switch (input[${quote(key)}]) { ${cases.join('')} }
    };`,
  );
}
