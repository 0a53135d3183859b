import { fileURLToPath } from 'node:url';
import { type Browser, chromium } from 'playwright-core';
import { createServer, type Plugin, type ViteDevServer } from 'vite';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { findBrowser } from '../../../scripts/browser.js';

/** Serves, at `url`, a page that only runs `script`. */
export function blankPage(url: string, script: string, headers = {}): Plugin {
  return {
    name: `blank-page:${url}`,
    configureServer({ middlewares }) {
      middlewares.use(url, (_, response) => {
        response.writeHead(200, { 'Content-Type': 'text/html', ...headers });
        response.end(`<!doctype html><link rel="icon" href="data:,">
          <script type="module" src="${script}"></script>`);
      });
    },
  };
}

/** Runs Vite and Chromium for one test file. The result opens a page with empty storage. */
export function setUpBrowser(plugins: Plugin[] = []) {
  let server: ViteDevServer;
  let browser: Browser;

  beforeAll(async () => {
    browser = await chromium.launch({
      executablePath: findBrowser('chromium'),
      args: [
        '--disable-background-networking',
        '--disable-component-update',
        '--disable-sync',
        '--disable-quic',
        '--disable-gpu',
      ],
    });
    server = await createServer({
      root: fileURLToPath(new URL('..', import.meta.url)),
      plugins,
      // Its own cache, so as not to disturb a running `npm start`.
      cacheDir: 'node_modules/.vite-test',
      logLevel: 'warn',
      server: { host: '127.0.0.1', port: 0, watch: null },
    });
    await server.listen();
  });

  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });

  return async function openPage() {
    const baseURL = server.resolvedUrls?.local[0] as string;
    const page = await browser.newPage({ baseURL });
    onTestFinished(() => page.close());

    const problems: string[] = [];
    page.on('console', (message) => {
      if (['warning', 'error', 'assert'].includes(message.type())) problems.push(message.text());
    });
    page.on('pageerror', (error) => problems.push(String(error)));
    page.on('requestfailed', (request) => problems.push(`Failed: ${request.url()}`));
    page.on('request', (request) => {
      if (!request.url().startsWith(baseURL)) problems.push(`Other host: ${request.url()}`);
    });
    page.on('response', (response) => {
      if (response.status() >= 400) problems.push(`${response.status()}: ${response.url()}`);
    });
    return { page, problems };
  };
}
