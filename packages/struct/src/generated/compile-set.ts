import { quote } from '#core';
import type { Definition } from '../instances/definition.js';
import { Scope } from './scope.js';

/** Returns the struct with one field changed, or `undefined` if the write needs the full check. */
export type QuickSet = (record: object, key: unknown, value: unknown) => object | undefined;

/** A faster `set` for the structs of one class, for values that pass their rule's `accepts`. */
export function compileSet(definition: Definition, prototype: object): QuickSet | undefined {
  const { layout, rules, unknownKeys, validate } = definition;
  if (validate || unknownKeys === 'keep') return undefined;
  const Struct = layout.constructorFor(prototype);
  if (!Struct) return undefined;
  const scope = new Scope({ Struct, prototype });
  const names = layout.names.map(quote);
  const cases = names.map((name, slot) => {
    const accepts = rules[slot]?.accepts;
    if (!accepts) return '';
    return `case ${name}:
      if (!${scope.add(accepts)}(value)) return;
      if (Object.is(v${slot}, value)) return record;
      v${slot} = value; break;`;
  });
  return scope.evaluate(`
    return (record, key, value) => {
      ${names.map((name, slot) => `let v${slot} = record[${name}];`).join('')}
      if (Object.getPrototypeOf(record) !== prototype) return;
      switch (key) { ${cases.join('')} default: return; }
      return Object.freeze(new Struct([${names.map((_, slot) => `v${slot}`)}]));
    };`);
}
