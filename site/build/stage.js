import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { PROJECT, STAGE } from './folders.js';
import { imageNameOf, isManual, manualFiles, pageNameOf, targetOf } from './pages.js';
import { sourcePage } from './source-page.js';

/** For each staged page, such as `guide.md`, the project's file that it shows. */
export const origins = new Map();

/** Writes a page for each file of the manual and each file that it links to, and copies its images. */
export function stagePages() {
  mkdirSync(STAGE, { recursive: true });
  const files = new Set(manualFiles());
  // The loop also visits the files that it adds.
  for (const file of files) {
    const text = isManual(file) ? readFileSync(join(PROJECT, file), 'utf8') : sourcePage(file);
    writePage(file, text);
    for (const token of inlineTokensOf(text)) {
      const linked = targetOf(token.attrGet('href') ?? token.attrGet('src') ?? '', file)?.file;
      // A missing file gets no page, which the link check then reports.
      if (!linked || linked.startsWith('..') || !existsSync(join(PROJECT, linked))) continue;
      if (token.type !== 'image') files.add(linked);
      else copyFileSync(join(PROJECT, linked), join(STAGE, imageNameOf(linked)));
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

function inlineTokensOf(text) {
  return new MarkdownIt({ html: true }).parse(text, {}).flatMap((block) => block.children ?? []);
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
