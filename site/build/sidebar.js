import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT } from './folders.js';
import { manualFiles, pageNameOf } from './pages.js';

const GROUPS = {
  'Getting started': ['index', 'guide', 'recipes', 'migration'],
  'In an app': ['state-containers', 'api-boundaries', 'frameworks', 'example-app'],
  Reference: [
    ...['api', 'collections', 'paths', 'drafts', 'structs', 'queries', 'sorted-and-views'],
    ...['merging-and-patches', 'other-libraries', 'formats', 'csv-and-text', 'stored-format'],
    'limits',
  ],
  'The project': ['performance', 'architecture', 'contributing'],
};

/** Each page under its first heading. A page that no group names goes under "More". */
export function sidebar() {
  const files = new Map(manualFiles().map((file) => [pageNameOf(file), file]));
  const grouped = Object.values(GROUPS).flat();
  const More = [...files.keys()].filter((name) => !grouped.includes(name));
  return Object.entries({ ...GROUPS, More })
    .map(([text, names]) => ({
      text,
      items: names.filter((name) => files.has(name)).map((name) => itemFor(name, files.get(name))),
    }))
    .filter(({ items }) => items.length > 0);
}

function itemFor(name, file) {
  if (name === 'index') return { text: 'Overview', link: '/' };
  const heading = /^# (.+)/m.exec(readFileSync(join(PROJECT, file), 'utf8'))?.[1] ?? name;
  return { text: heading.replaceAll('`', '').replaceAll('<', '&lt;'), link: `/${name}` };
}
