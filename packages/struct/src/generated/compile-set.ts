import { generate, quote } from '#core';
import type { Definition } from '../instances/definition.js';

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
