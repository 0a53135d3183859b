import * as peers from '../contenders/index.js';
import { randomSource, range, received } from '../harness/data.js';
import { canonical, MERGE_PAIRS, probesOf, webhookPayloads } from '../harness/payloads.js';

export const title = 'Real payloads, plain';
export const about =
  'The same payloads as plain objects. A text path is read either once among thousands, which no ' +
  'parse cache can hold, or as one of 20 that are tried on every payload. The floor is a loop of `?.`.';

export const contenders = {
  varve: peers.varve('plain'),
  Immutable: peers.immutable('plain'),
  lodash: peers.lodash,
  'es-toolkit': peers.esToolkit,
  dlv: peers.dlv,
  Immer: async () => (await peers.immer()).plain,
  Mutative: async () => (await peers.mutative()).plain,
  '@fastify/deepmerge': peers.fastifyDeepmerge,
  'fast-deep-equal': peers.fastDeepEqual,
  'fast-equals': peers.fastEquals,
  'JSON keys': peers.native('jsonKeys'),
  native: peers.native('plain'),
};

function using(method, group, name, prepare) {
  return { group, name, prepare: (lib) => lib[method] && prepare(lib[method], webhookPayloads()) };
}

function lookups(get, payloads, probes) {
  return {
    operations: probes.length,
    run: () => probes.map(([index, path]) => get(payloads[index], path)),
  };
}

const textProbes = (payloads) =>
  received(probesOf(payloads).map(([index, keys]) => [index, keys.join('.')]));

function rows(count) {
  const random = randomSource(3);
  return received(
    range(count, () => {
      const id = random(count / 2);
      return {
        id,
        name: `user ${id}`,
        active: id % 2 === 0,
        tags: ['a', `t${id % 7}`],
        at: { x: id % 90, y: 0.5 },
      };
    }),
  );
}

export const cases = [
  using('getIn', 'Plain getIn by keys', 'webhooks', (get, payloads) =>
    lookups(get, payloads, probesOf(payloads)),
  ),

  using('getByText', 'Plain getIn by text', 'thousands of paths', (get, payloads) =>
    lookups(get, payloads, textProbes(payloads)),
  ),

  using('getByText', 'Plain getIn by text', '20 paths', (get, payloads) => {
    const paths = textProbes(payloads)
      .filter((_, index) => index % 329 === 0)
      .slice(0, 20);
    const probes = payloads.flatMap((_, index) => paths.map(([, path]) => [index, path]));
    // dlv gives back a `null` that it meets on the way, so only found values are compared.
    return {
      ...lookups(get, payloads, probes),
      digest: (found) => found.map((value) => value ?? null),
    };
  }),

  using('setIn', 'Plain setIn', 'webhooks', (setIn, payloads) => {
    const probes = probesOf(payloads);
    return {
      operations: probes.length,
      digest: canonical,
      run() {
        const results = [...payloads];
        for (const [index, path] of probes) results[index] = setIn(results[index], path, 'new');
        return results;
      },
    };
  }),

  ...Object.entries(MERGE_PAIRS).map(([name, load]) =>
    using('mergeDeep', 'Plain mergeDeep', name, (mergeDeep) => {
      const pairs = load();
      const run = () => pairs.map(([target, source]) => mergeDeep(target, source));
      return pairs && { operations: pairs.length, digest: canonical, run };
    }),
  ),

  using('equals', 'Plain equals', 'webhooks', (equals, payloads) => {
    const copies = received(payloads);
    return {
      operations: payloads.length,
      run: () => payloads.map((payload, index) => equals(payload, copies[index])),
    };
  }),

  using('equals', 'Plain equals', 'small rows', (equals) => {
    const [items, copies] = [rows(2000), rows(2000)];
    return {
      operations: items.length,
      run: () => items.map((item, index) => equals(item, copies[index])),
    };
  }),

  using('uniq', 'Plain uniq', '100,000 objects', (uniq) => {
    const items = rows(100_000);
    return {
      operations: items.length,
      digest: (unique) => unique.map(({ id }) => id),
      run: () => uniq(items),
    };
  }),
];

/** An app compares and deduplicates objects of many shapes. */
export function warm(lib) {
  const [payloads, copies] = [webhookPayloads(), webhookPayloads()];
  lib.equals?.(payloads, copies);
  lib.uniq?.(payloads);
}
