import { resolve } from 'node:path';

/** The commit of each release, oldest first. A new release is one more line. */
const COMMITS = [
  'aba058d', // 0.1.0
  'df5ad27', // 0.1.0, with format version 2
];

/** `folder` is where `build.js` builds the release. A file inside it imports the release as `varve`. */
export const RELEASES = COMMITS.map((commit) => ({
  commit,
  folder: resolve('.scratch/releases', commit),
}));
