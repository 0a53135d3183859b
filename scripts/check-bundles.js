// Bundles the built package as an app would, and keeps each bundle from growing.
import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { ENTRIES, manifest } from './entries.js';

const from = (names, entry = 'varve') => `export ${names} from '${entry}';`;

/** A struct with the commonest fields. */
const STRUCT = `
  import { struct, t } from 'varve/struct';
  export const Task = struct('Task', {
    id: t.integer, title: t.string, done: t.boolean, due: t.optional(t.date), tags: t.list(t.string),
  });`;

const STORE =
  from('{ List, Map, produce, view }') + STRUCT + from('{ deserialize, serialize }', 'varve/json');

/** Each bundle's code, and its budget in kB, minified and gzipped. One with no budget is measured for the docs. */
const BUNDLES = {
  getIn: [from('{ getIn }'), 2],
  uniqBy: [from('{ uniqBy }'), 8],
  produce: [from('{ produce }'), 12.5],
  applyPatch: [from('{ applyPatch }')],
  Map: [from('{ Map }'), 22],
  'a struct': [STRUCT, 33.5],
  'a typical store': [STORE, 61],
  'the whole root entry': [from('*')],
};

/** The entries that may reach an optional peer, and which one. */
const PEER_OF = { yaml: 'yaml', csv: 'papaparse', immutable: 'immutable' };

const peers = Object.keys(manifest.peerDependencies);

// The browser platform also refuses any import of a Node built-in.
async function bundle(contents) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    external: peers,
    // As for any package in node_modules.
    logOverride: { 'ignored-bare-import': 'silent' },
    metafile: true,
    write: false,
  });
  const [{ imports }] = Object.values(metafile.outputs);
  return { kB: gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000, imports };
}

const tooLarge = [];
for (const [name, [code, budget]] of Object.entries(BUNDLES)) {
  const { kB } = await bundle(code);
  console.log(`${name}: ${kB.toFixed(2)} kB${budget ? `, of ${budget}` : ''}`);
  if (kB > budget) tooLarge.push(name);
}
assert.deepEqual(tooLarge, [], 'These bundles have grown past their budgets');

for (const { specifier, name } of ENTRIES) {
  const { imports } = await bundle(`export * from '${specifier}'`);
  const reached = [...new Set(imports.map(({ path }) => path))];
  assert.deepEqual(
    reached,
    name in PEER_OF ? [PEER_OF[name]] : [],
    `the peers that ${specifier} imports`,
  );
}
