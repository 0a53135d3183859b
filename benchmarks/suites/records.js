import { arktype, immutable, valibot, varve, zod } from '../contenders/index.js';
import { range, received } from '../harness/data.js';
import { webhookEvents } from '../harness/payloads.js';

export const title = 'Records and structs';
export const about =
  "For one value of 8 fields, or one `issues` webhook with about 40 checked fields. A struct's " +
  "`make` and `set` check their input; Immutable's Record, beside them, does not. Zod and Valibot make " +
  'a new value, as a struct does, which is also frozen. ArkType only checks its input and hands it back. A `safeParse` that fails ' +
  'makes its error at once, where Zod waits until it is read.';

export const contenders = {
  varve: varve('records'),
  Immutable: immutable('records'),
  Zod: zod,
  Valibot: valibot,
  ArkType: arktype,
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

const withLists = (id) => ({
  id,
  tags: range(id % 4, (n) => `tag ${n}`),
  scores: range(3, (n) => id + n),
  labels: range(id % 3, (n) => ({ id: n, name: 'bug', color: 'red', default: false })),
  owner: { login: `user ${id}`, id, url: 'https://example.com', type: 'User', site_admin: false },
});

const INPUTS = {
  flat: ['8 fields', people],
  event: ['webhooks', () => range(10).flatMap(() => webhookEvents().issues)],
  lists: ['rows with three short lists', () => received(range(1000, withLists))],
  union: [
    'a tagged union of eight',
    () =>
      received(
        range(1000, (id) => ({
          type: `kind${id % 8}`,
          id,
          [`field${id % 8}`]: 'text',
          active: true,
        })),
      ),
  ],
};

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
  for (const event of webhookEvents().issues) lib.parse?.event(event);
}

function parseCases(group, peers) {
  return Object.entries(INPUTS).map(([schema, [name, load]]) => ({
    group,
    name,
    peers,
    prepare(lib) {
      const inputs = load();
      return {
        operations: inputs.length,
        digest: (values) => values.map((value) => value.id ?? value.issue.id),
        run: () => inputs.map((input) => lib.parse[schema](input)),
      };
    },
  }));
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
  ...parseCases('Struct parse', ['Zod', 'Valibot']),
  ...parseCases('Struct parse against a check that makes no value', ['ArkType']),
  ...Object.entries({
    'success is read': (result) => result.success,
    'the issues are read': (result) => result.error.issues[0].path,
  }).map(([name, read]) => ({
    group: 'Struct safeParse that fails',
    name,
    peers: ['Zod'],
    prepare(lib) {
      const inputs = people().map((person) => ({ ...person, age: `${person.age}` }));
      const run = () => inputs.map((input) => read(lib.safeParse.flat(input)));
      return { operations: inputs.length, run };
    },
  })),
  // Beside the nearest calls of Immutable's Record, which neither check nor convert.
  ...Object.entries({
    parsePatch: (lib, record) =>
      lib.parsePatch?.(record, { age: -1, city: 'x' }) ?? record.merge({ age: -1, city: 'x' }),
    toRaw: (lib, record) => lib.toRaw?.(record) ?? record.toJS(),
  }).map(([name, call]) => ({
    group: `Struct ${name}`,
    name: '8 fields',
    prepare(lib) {
      const Type = lib.Struct?.(DEFAULTS);
      const records = Type && people().map((input) => new Type(input));
      return records && { operations: 1000, run: () => records.map((record) => call(lib, record)) };
    },
  })),
];
