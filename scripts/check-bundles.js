// Bundles the built package as an app would, and keeps each bundle from growing.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** In kB, minified and gzipped. */
const BUDGETS = { getIn: 2, uniqBy: 7, Map: 21 };

/** Measured for the docs, with no budget. */
const SHOWN = ['{ applyPatch }', '*'];

/** The entries that may reach an optional peer, and which one. */
const PEER_OF = { './yaml': 'yaml', './csv': 'papaparse', './immutable': 'immutable' };

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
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

for (const entry of Object.keys(manifest.exports).filter((name) => !name.endsWith('.json'))) {
  const { imports } = await bundle(`export * from '${entry.replace('.', 'varve')}'`);
  const reached = [...new Set(imports.map(({ path }) => path))];
  assert.deepEqual(
    reached,
    entry in PEER_OF ? [PEER_OF[entry]] : [],
    `the peers that ${entry} imports`,
  );
}
