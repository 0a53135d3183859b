import { immutable, varve } from '../contenders/index.js';
import { received, shuffled } from '../harness/data.js';
import { canonical, MERGE_PAIRS, probesOf, webhookPayloads } from '../harness/payloads.js';

export const title = 'Real payloads, persistent';
export const about =
  "For one path or one payload, on GitHub's 329 example webhooks after `fromJS`. `mergeDeep` merges " +
  'each into the one before it of its event; the Kubernetes API is one document of 757 kB.';

export const contenders = { varve: varve('persistent'), Immutable: immutable('persistent') };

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
      digest: canonical,
      run() {
        const results = [...roots];
        for (const [index, path] of probes) results[index] = lib.setIn(results[index], path, 'new');
        return results;
      },
    };
  }),

  withPayloads('Persistent fromJS', (lib, payloads) => ({
    operations: payloads.length,
    digest: canonical,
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

  ...Object.entries(MERGE_PAIRS).map(([name, load]) => ({
    group: 'Persistent mergeDeep',
    name,
    prepare(lib) {
      const pairs = load();
      return (
        pairs && {
          operations: pairs.length,
          // A merge leaves hints in varve's target, which would help the next sample.
          fresh: () => pairs.map((pair) => pair.map((part) => lib.fromJS(part))),
          digest: canonical,
          run: (converted) => converted.map(([target, source]) => lib.mergeDeep(target, source)),
        }
      );
    },
  })),
];
