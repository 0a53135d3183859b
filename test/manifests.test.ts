import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const read = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
const root = read('.');
const layers = readdirSync('packages')
  .filter((name) => name !== 'example-app')
  .map((name) => read(`packages/${name}`));

test.each(['dependencies', 'peerDependencies'])(
  "the package repeats the layers' outside %s",
  (field) => {
    const outside = layers
      .flatMap((layer) => Object.entries(layer[field] ?? {}))
      .filter(([, range]) => range !== 'workspace:*');
    for (const [name, range] of outside) expect(root[field][name], name).toBe(range);
    expect(root[field] ?? {}).toEqual(Object.fromEntries(outside));
  },
);

test('no peer range can block an install', () => {
  expect(new Set(Object.values(root.peerDependencies))).toEqual(new Set(['*']));
});

test('development dependencies are pinned', () => {
  for (const range of Object.values(root.devDependencies))
    expect(range).toMatch(/^(npm:.+@)?[\d.]+$/);
});
