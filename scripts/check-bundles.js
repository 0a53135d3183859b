// Bundles the built package as an app would, and keeps each bundle from growing.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** In kB, minified and gzipped. Where `target` is not reached, `limit` holds the present size. */
const BUNDLES = [
  { names: '{ getIn }', target: 2, limit: 2 },
  { names: '{ uniqBy }', target: 4, limit: 5.3 },
  { names: '{ applyPatch }', limit: 10.7 },
  { names: '{ Map }', target: 10, limit: 17.7 },
  { names: '*', target: 16, limit: 26.8 },
];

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

for (const { names, target, limit } of BUNDLES) {
  const { kB } = await bundle(`export ${names} from 'varve'`);
  const verdict = target ? `, ${kB > target ? 'OVER' : 'within'} its target of ${target}` : '';
  console.log(`${names}: ${kB.toFixed(1)} kB${verdict}`);
  assert.ok(kB <= limit, `${names} has grown past its limit of ${limit} kB`);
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
