import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { runInBrowser } from '../../scripts/browser.js';

const MAX_SECONDS = 1200;

/** Bundles the contenders as an app would, and runs the cases in `chromium` or `firefox`. */
export async function measureInBrowser(browser, options) {
  const { outputFiles } = await build({
    entryPoints: ['page.js', 'agent.js'].map((file) =>
      fileURLToPath(new URL(file, import.meta.url)),
    ),
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    // What mitata asks for on other platforms.
    external: ['bun:*', 'node:*', 'os', '@mitata/counters'],
    logLevel: 'error',
    outdir: '/',
    write: false,
  });
  const files = new Map(outputFiles.map(({ path, contents }) => [path, contents]))
    .set('/', '<!doctype html><script type="module" src="/page.js"></script>')
    .set('/options', JSON.stringify(options));
  console.error(`Running in ${browser}`);
  return runInBrowser(browser, (url) => files.get(url), MAX_SECONDS);
}
