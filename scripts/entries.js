import { readFileSync } from 'node:fs';

export const manifest = JSON.parse(
  readFileSync(new URL('../package.json', import.meta.url), 'utf8'),
);

/** For each entry of the package: what a user imports, and the name of its files. */
export const ENTRIES = Object.keys(manifest.exports)
  .filter((subpath) => !subpath.endsWith('.json'))
  .map((subpath) => ({ specifier: `varve${subpath.slice(1)}`, name: subpath.slice(2) || 'index' }));
