// VitePress writes its base path into the output. To work from any path, the site is built with a
// placeholder, which then becomes a relative URL in HTML, and the page's own folder in scripts.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const PLACEHOLDER = '/__BASE__/';
const BASE = 'window.__VP_SITE_DATA__.base';

/** A Vite plugin for the scripts and styles. */
export const relocateAssets = {
  name: 'relocate-assets',
  apply: (_, { command, isSsrBuild }) => command === 'build' && !isSsrBuild,
  enforce: 'pre',
  config: () => ({ experimental: { renderBuiltUrl: () => ({ relative: true }) } }),
  transform(code, id) {
    // The index is one JSON string in double quotes.
    if (id.includes('@localSearchIndex')) return code.replaceAll(PLACEHOLDER, `" + ${BASE} + "`);
    if (!id.endsWith('vitepress/dist/client/app/utils.js')) return undefined;
    return code.replaceAll('import.meta.env.BASE_URL', `decodeURIComponent(${BASE})`);
  },
};

/** Rewrites the pages in `folder`, and throws if any file still has the placeholder. */
export function relocatePages(folder) {
  // A host shows this page at any depth, where its relative URLs would be wrong.
  rmSync(join(folder, '404.html'));
  const setBase = `<script>${BASE} = new URL('.', location.href).pathname</script>`;
  for (const name of readdirSync(folder, { recursive: true })) {
    const path = join(folder, name);
    if (name.endsWith('.html')) {
      const html = readFileSync(path, 'utf8').replaceAll(PLACEHOLDER, './');
      writeFileSync(path, html.replace('</body>', `${setBase}</body>`));
    } else if (/\.(js|css)$/.test(name) && readFileSync(path, 'utf8').includes(PLACEHOLDER)) {
      throw new Error(`${name} depends on the path that the site is served from`);
    }
  }
}
