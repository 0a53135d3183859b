import { rmSync } from 'node:fs';
import { slug } from 'github-slugger';
import { bundleWorker } from '../build/bundle-worker.js';
import { deadLinksIn } from '../build/dead-links.js';
import { OUTPUT, STAGE } from '../build/folders.js';
import { addPlaygrounds, keepBraces, rewriteLinks } from '../build/markdown.js';
import { PLACEHOLDER, relocateAssets, relocatePages } from '../build/relocate.js';
import { sidebar } from '../build/sidebar.js';
import { restageOnChange, stagePages } from '../build/stage.js';

export default async function configure({ command }) {
  rmSync(STAGE, { recursive: true, force: true });
  stagePages();
  await bundleWorker();

  return {
    title: 'varve',
    description: 'Immutable data for TypeScript',
    head: [['link', { rel: 'icon', href: 'data:,' }]],
    base: command === 'build' ? PLACEHOLDER : '/',
    srcDir: STAGE,
    outDir: OUTPUT,
    cacheDir: 'node_modules/.vitepress',
    // `buildEnd` has a stricter check, which knows anchors.
    ignoreDeadLinks: true,
    markdown: {
      // The same anchors as on GitHub, so that a link works in both places.
      anchor: { slugify: (heading) => slug(heading) },
      attrs: { disable: true },
      theme: { light: 'github-light-default', dark: 'github-dark-default' },
      config: (markdown) => markdown.use(rewriteLinks).use(keepBraces).use(addPlaygrounds),
    },
    themeConfig: {
      nav: [
        { text: 'Guide', link: '/guide' },
        { text: 'API', link: '/api' },
      ],
      sidebar: sidebar(),
      outline: [2, 3],
      search: { provider: 'local', options: { detailedView: true } },
    },
    vite: {
      plugins: [relocateAssets, restageOnChange],
      // Found late, the editor's packages would reload the page at the first click.
      optimizeDeps: { entries: ['../playground/playground.js'] },
      // The search index and the editor are large, and load only when they are opened.
      build: { chunkSizeWarningLimit: 1000 },
    },
    buildEnd() {
      relocatePages(OUTPUT);
      const dead = deadLinksIn(OUTPUT);
      if (dead.length > 0) throw new Error(`The site has dead links:\n${dead.join('\n')}`);
    },
  };
}
