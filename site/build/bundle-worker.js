import { join } from 'node:path';
import { build } from 'rolldown';
import { ENTRIES } from '../../scripts/entries.js';
import { PEERS } from '../playground/packages.js';
import { PROJECT, SITE, STAGE } from './folders.js';

const LOADERS = 'virtual:loaders';

/** Bundles the playground's worker, with a chunk for each package that an example may import. */
export async function bundleWorker() {
  const files = [
    ...ENTRIES.map(({ specifier, name }) => [specifier, join(PROJECT, `dist/esm/${name}.js`)]),
    ...PEERS.map((specifier) => [specifier, specifier]),
  ].map((pair) => pair.map((text) => JSON.stringify(text)));
  const loaders = files.map(([specifier, file]) => `[${specifier}, () => import(${file})]`);

  await build({
    // Peers resolve from here, so they are the versions that the package is tested with.
    cwd: PROJECT,
    input: join(SITE, 'playground/worker.js'),
    platform: 'browser',
    plugins: [
      {
        name: 'loaders',
        resolveId: (id) => (id === LOADERS ? id : null),
        load: (id) => (id === LOADERS ? `export default new Map([${loaders}]);` : null),
      },
    ],
    output: { dir: join(STAGE, 'public/playground'), minify: true, keepNames: true },
  });
}
