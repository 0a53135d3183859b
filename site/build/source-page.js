import { readdirSync, readFileSync, statSync } from 'node:fs';
import { extname, join, posix } from 'node:path';
import { PROJECT } from './folders.js';

const HIGHLIGHTED = new Set(['ts', 'tsx', 'js', 'json', 'yaml', 'html', 'css', 'md']);

export const isFolder = (file) => statSync(join(PROJECT, file)).isDirectory();

/** Markdown that shows a linked file or folder that is not part of the manual. */
export function sourcePage(file) {
  const body = isFolder(file) ? listing(file) : contents(file);
  return `---\nsearch: false\nprev: false\nnext: false\nsourceFile: true\n---\n\n# \`${file}\`\n\n${body}\n`;
}

/** Subfolders get no link, or one link to `packages` would bring in the whole project. */
function listing(folder) {
  return readdirSync(join(PROJECT, folder), { withFileTypes: true })
    .filter(({ name }) => name !== 'node_modules')
    .map((entry) =>
      entry.isFile()
        ? `- [\`${entry.name}\`](</${posix.join(folder, entry.name)}>)`
        : `- \`${entry.name}/\``,
    )
    .join('\n');
}

function contents(file) {
  if (/\.(png|jpe?g|gif|svg|webp)$/.test(file)) return `![${file}](</${file}>)`;
  const text = readFileSync(join(PROJECT, file), 'utf8');
  const extension = extname(file).slice(1);
  const longestRun = Math.max(2, ...(text.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longestRun + 1);
  return `${fence}${HIGHLIGHTED.has(extension) ? extension : 'txt'}\n${text.trimEnd()}\n${fence}`;
}
