// Bundles the built package as an app would, and keeps each bundle from growing.
import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { ENTRIES, manifest } from './entries.js';

/** In kB, minified and gzipped. */
const BUDGETS = { getIn: 2, uniqBy: 8, produce: 12.5, Map: 22 };

/** Measured for the docs, with no budget. */
const SHOWN = ['{ applyPatch }', '*'];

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

for (const [name, budget] of Object.entries(BUDGETS)) {
  const { kB } = await bundle(`export { ${name} } from 'varve'`);
  console.log(`{ ${name} }: ${kB.toFixed(2)} kB, of ${budget}`);
  assert.ok(kB <= budget, `${name} has grown past its budget of ${budget} kB`);
}

for (const names of SHOWN) {
  console.log(`${names}: ${(await bundle(`export ${names} from 'varve'`)).kB.toFixed(2)} kB`);
}

for (const { specifier, name } of ENTRIES) {
  const { imports } = await bundle(`export * from '${specifier}'`);
  const reached = [...new Set(imports.map(({ path }) => path))];
  assert.deepEqual(
    reached,
    name in PEER_OF ? [PEER_OF[name]] : [],
    `the peers that ${specifier} imports`,
  );
}
