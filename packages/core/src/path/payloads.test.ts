import { createRequire } from 'node:module';
import Immutable from 'immutable';
import { describe, expect, test } from 'vitest';
import { noOutsideData, readOutside } from '../../../../test/outside-data.js';
import { allPaths } from '../../test/arbitraries.js';
import { deepFreeze } from '../../test/hostile.js';
import {
  compare,
  deleteIn,
  each,
  equals,
  fetchIn,
  fromJS,
  getIn,
  hash,
  path,
  pointer,
  selectIn,
  setIn,
  toJS,
} from '../index.js';

const isLeaf = (value) => typeof value !== 'object' || value === null;
const lookUp = (data, keys) => keys.reduce((node, key) => node[key], data);

/** The paths, as text, at which some form of `data` gives another leaf than plain indexing. */
function misreadPaths(data) {
  const roots = [data, fromJS(data), Immutable.fromJS(data)];
  return allPaths(data)
    .map((keys) => [`${path(keys)}`, lookUp(data, keys)])
    .filter(([text, leaf]) => isLeaf(leaf) && roots.some((root) => fetchIn(root, text) !== leaf))
    .map(([text]) => text);
}

describe('GitHub webhooks', () => {
  const events = deepFreeze(createRequire(import.meta.url)('@octokit/webhooks-examples'));
  const samples = events.map((event) => event.examples[0]);

  test('every leaf is found by its path as text', () => {
    expect(samples.length).toBeGreaterThan(50);
    expect(samples.flatMap(misreadPaths)).toEqual([]);
  });

  test('a payload is rebuilt from its leaves and empty containers', () => {
    for (const payload of samples.slice(0, 15)) {
      const ends = allPaths(payload)
        .map((keys) => [`${path(keys)}`, lookUp(payload, keys)])
        .filter(([, value]) => isLeaf(value) || Object.keys(value).length === 0);
      for (const empty of [{}, fromJS({})]) {
        const rebuilt = ends.reduce((root, [text, value]) => setIn(root, text, value), empty);
        expect(JSON.stringify(rebuilt)).toBe(JSON.stringify(payload));
      }
    }
  });

  test('wildcards find what loops do', () => {
    const logins = events.flatMap(({ examples }) => examples.flatMap((e) => e.sender?.login ?? []));
    expect(logins.length).toBeGreaterThan(200);
    expect(selectIn(events, [each, 'examples', each, 'sender', 'login'])).toEqual(logins);
  });

  test('a copy is equal, until one leaf changes', () => {
    for (const payload of samples) {
      const copy = structuredClone(payload);
      expect([equals(payload, copy), compare(payload, copy)]).toEqual([true, 0]);
      expect(hash(payload)).toBe(hash(copy));
      expect(equals(payload, setIn(copy, allPaths(copy).at(-1), 'changed'))).toBe(false);
    }
  });
});

describe.skipIf(noOutsideData)("Kubernetes' OpenAPI document", () => {
  const load = () => JSON.parse(readOutside('payloads/k8s-apps-v1.openapi.json'));

  test('every leaf is found by its path as text, though keys hold dots and slashes', () => {
    expect(misreadPaths(load())).toEqual([]);
  });

  test('every $ref resolves as a pointer', () => {
    const spec = load();
    const references = allPaths(spec).filter((keys) => keys.at(-1) === '$ref');
    expect(references.length).toBeGreaterThan(100);
    for (const keys of references) {
      const target = getIn(spec, keys).slice(1);
      expect(fetchIn(spec, pointer(target))).toBe(lookUp(spec, target.split('/').slice(1)));
    }
  });

  test('a wildcard delete does what a loop does, and shares the rest', () => {
    const expected = load();
    for (const schema of Object.values(expected.components.schemas)) {
      for (const property of Object.values(schema.properties ?? {})) delete property.description;
    }
    const where = ['components', 'schemas', each, 'properties', each, 'description'];
    for (const spec of [deepFreeze(load()), fromJS(load())]) {
      const result = deleteIn(spec, where);
      expect(JSON.stringify(toJS(result)) === JSON.stringify(expected)).toBe(true);
      expect(equals(result, spec)).toBe(false);
      expect(getIn(result, 'paths')).toBe(getIn(spec, 'paths'));
    }
  });
});
