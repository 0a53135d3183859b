import { immutable, valibot, varve, zod } from '../contenders/index.js';
import { range, received } from '../harness/data.js';
import { webhookEvents } from '../harness/payloads.js';

export const title = 'Records and structs';
export const about =
  "For one value of 8 fields, or one `issues` webhook with about 40 checked fields. A struct's " +
  "`make` and `set` check their input; Immutable's Record, beside them, does not.";

export const contenders = {
  varve: varve('records'),
  Immutable: immutable('records'),
  Zod: zod,
  Valibot: valibot,
};

const DEFAULTS = {
  id: 0,
  name: '',
  email: '',
  age: 0,
  active: false,
  city: '',
  score: 0,
  role: 'user',
};

const people = () =>
  received(
    range(1000, (id) => ({
      id,
      name: `user ${id}`,
      email: `user${id}@example.com`,
      age: id % 90,
      active: id % 2 === 0,
      city: `city ${id % 50}`,
      score: id * 7,
      role: id % 9 ? 'user' : 'admin',
    })),
  );

const OPERATIONS = {
  make: (Type, inputs) => () => inputs.map((input) => new Type(input)),
  read(Type, inputs) {
    const records = inputs.map((input) => new Type(input));
    return () => {
      let sum = 0;
      for (const record of records)
        sum += record.id + record.age + record.score + record.name.length;
      return sum;
    };
  },
  set(Type, inputs) {
    const records = inputs.map((input) => new Type(input));
    return () => records.map((record, index) => record.set(index % 2 ? 'age' : 'score', -1));
  },
};

/** An app has many types, so the code that they share sees many shapes. */
export function warm(lib) {
  for (const size of lib.Record ? range(8, (n) => n + 2) : []) {
    const fields = Object.fromEntries(range(size, (n) => [`field${size}_${n}`, n]));
    const Type = lib.Record(fields);
    for (const n of range(200)) new Type(fields).set(`field${size}_0`, n % 2 ? 'text' : n);
  }
  for (const event of webhookEvents().issues) lib.parseEvent?.(event);
}

export const cases = [
  ...['Record', 'Struct'].flatMap((kind) =>
    Object.entries(OPERATIONS).map(([operation, prepare]) => ({
      group: `${kind} ${operation}`,
      name: '8 fields',
      prepare: (lib) =>
        lib[kind] && { operations: 1000, run: prepare(lib[kind](DEFAULTS), people()) },
    })),
  ),
  ...[
    ['8 fields', 'parseFlat', people],
    ['webhooks', 'parseEvent', () => range(10).flatMap(() => webhookEvents().issues)],
  ].map(([name, method, load]) => ({
    group: 'Struct parse',
    name,
    prepare(lib) {
      const inputs = lib[method] && load();
      return (
        inputs && {
          operations: inputs.length,
          run: () => inputs.map((input) => lib[method](input)),
        }
      );
    },
  })),
];
