import { leafPaths, received, shuffled, webhookPayloads } from '../harness/data.js';

export const title = 'Real payloads, persistent';

export const contenders = {
  varve: async () => (await import('../contenders/varve.js')).persistent,
  Immutable: async () => (await import('../contenders/immutable.js')).persistent,
};

/** Twenty leaves of each payload, as `[payload's index, path]`. */
function probesOf(payloads) {
  return payloads.flatMap((payload, index) =>
    shuffled(leafPaths(payload), index + 1)
      .slice(0, 20)
      .map((path) => [index, path]),
  );
}

function withPayloads(group, prepare) {
  return { group, name: 'webhooks', prepare: (lib) => prepare(lib, webhookPayloads()) };
}

export const cases = [
  withPayloads('Persistent getIn', (lib, payloads) => {
    const roots = payloads.map((payload) => lib.fromJS(payload));
    const probes = probesOf(payloads);
    return {
      operations: probes.length,
      run: () => probes.map(([index, path]) => lib.getIn(roots[index], path)),
    };
  }),

  withPayloads('Persistent setIn', (lib, payloads) => {
    const roots = payloads.map((payload) => lib.fromJS(payload));
    const probes = probesOf(payloads);
    return {
      operations: probes.length,
      digest: (results) => probes.map(([index, path]) => lib.getIn(results[index], path)),
      run() {
        const results = [...roots];
        for (const [index, path] of probes) results[index] = lib.setIn(results[index], path, 'new');
        return results;
      },
    };
  }),

  withPayloads('Persistent fromJS', (lib, payloads) => ({
    operations: payloads.length,
    digest: (roots) => probesOf(payloads).map(([index, path]) => lib.getIn(roots[index], path)),
    run: () => payloads.map((payload) => lib.fromJS(payload)),
  })),

  withPayloads('Persistent uniq', (lib, payloads) => {
    const twice = shuffled([...payloads, ...received(payloads)]);
    return {
      operations: twice.length,
      // Both libraries remember hashes, so each sample gets values that have none yet.
      fresh: () => lib.fromJS(twice),
      digest: (unique) => unique.size,
      run: (list) => lib.uniq(list),
    };
  }),
];
