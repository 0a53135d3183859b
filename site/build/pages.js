// Says which file of the project becomes which page. All pages lie in one folder, so that a
// relative URL means the same on each of them.
import { existsSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { PROJECT } from './folders.js';

const OUTSIDE_DOCS = {
  'README.md': 'index',
  'CONTRIBUTING.md': 'contributing',
  'packages/example-app/README.md': 'example-app',
};
const IN_DOCS = /^docs\/([^/]+)\.md$/;

/** The manual's Markdown files, as paths from the project's root. */
export function manualFiles() {
  const docs = readdirSync(join(PROJECT, 'docs')).map((name) => `docs/${name}`);
  return [...Object.keys(OUTSIDE_DOCS), ...docs].filter(
    (file) => isManual(file) && existsSync(join(PROJECT, file)),
  );
}

export const isManual = (file) => Object.hasOwn(OUTSIDE_DOCS, file) || IN_DOCS.test(file);

export function pageNameOf(file) {
  if (!isManual(file)) return `source-${file.replace(/[^\w-]/g, '-')}`;
  return IN_DOCS.exec(file)?.[1] ?? OUTSIDE_DOCS[file];
}

export const imageNameOf = (file) => pageNameOf(file) + posix.extname(file);

/** The file that a link in `from` leads to, and its `#anchor`. Nothing, if it leads to no other file. */
export function targetOf(url, from) {
  if (/^([a-z][a-z\d+.-]*:|\/\/|#|$)/i.test(url)) return undefined;
  const [, path, anchor] = /^([^#]*)(.*)$/.exec(url);
  const folder = path.startsWith('/') ? '.' : posix.dirname(from);
  return { file: posix.join(folder, decodeURIComponent(path)).replace(/\/$/, ''), anchor };
}
