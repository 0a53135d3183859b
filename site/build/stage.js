import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { PROJECT, STAGE } from './folders.js';
import { isManual, manualFiles, pageNameOf, targetOf } from './pages.js';
import { sourcePage } from './source-page.js';

/** For each staged page, such as `guide.md`, the project's file that it shows. */
export const origins = new Map();

/** Writes a page for each file of the manual, and for each other file that those link to. */
export function stagePages() {
  mkdirSync(STAGE, { recursive: true });
  const files = new Set(manualFiles());
  // The loop also visits the files that it adds.
  for (const file of files) {
    const text = isManual(file) ? readFileSync(join(PROJECT, file), 'utf8') : sourcePage(file);
    writePage(file, text);
    for (const url of linksIn(text)) {
      const linked = targetOf(url, file)?.file;
      // A missing file gets no page, which the link check then reports.
      if (linked && !linked.startsWith('..') && existsSync(join(PROJECT, linked)))
        files.add(linked);
    }
  }
}

function writePage(file, text) {
  const page = `${pageNameOf(file)}.md`;
  const other = origins.get(page) ?? file;
  if (other !== file) throw new Error(`${file} and ${other} would both become the page ${page}`);
  origins.set(page, file);
  const path = join(STAGE, page);
  if (!existsSync(path) || readFileSync(path, 'utf8') !== text) writeFileSync(path, text);
}

function linksIn(text) {
  return new MarkdownIt({ html: true })
    .parse(text, {})
    .flatMap((block) => block.children ?? [])
    .filter((token) => token.type === 'link_open')
    .map((token) => token.attrGet('href'));
}

/** A Vite plugin that stages the pages again when a Markdown file changes. */
export const restageOnChange = {
  name: 'restage-on-change',
  configureServer({ watcher }) {
    watcher.add(manualFiles().map((file) => join(PROJECT, file)));
    watcher.on('change', (path) => {
      if (path.endsWith('.md') && !path.startsWith(STAGE)) stagePages();
    });
  },
};
