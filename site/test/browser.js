import { once } from 'node:events';
import { createServer } from 'node:http';
import { chromium } from 'playwright-core';
import sirv from 'sirv';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { findBrowser } from '../../scripts/browser.js';
import { OUTPUT } from '../build/folders.js';

async function serveAt(base) {
  const serve = sirv(OUTPUT, { dev: true });
  const server = createServer((request, response) => {
    if (!request.url.startsWith(base)) return response.writeHead(404).end();
    request.url = request.url.slice(base.length - 1);
    serve(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

/**
 * Runs Chromium for one test file. The result serves the built site at `base` and opens a page of
 * it. The test then fails on any error in the page, and on any request that leaves the site.
 */
export function setUpBrowser() {
  let browser;

  beforeAll(async () => {
    browser = await chromium.launch({
      executablePath: findBrowser('chromium'),
      args: [
        ...['--disable-background-networking', '--disable-component-update', '--disable-sync'],
        ...['--disable-quic', '--disable-gpu'],
      ],
    });
  });

  afterAll(() => browser?.close());

  return async function open(path, { base = '/a/b/', ...options } = {}) {
    const server = await serveAt(base);
    const baseURL = `http://127.0.0.1:${server.address().port}${base}`;
    const context = await browser.newContext({ baseURL, ...options });
    const problems = [];
    await context.route(
      (url) => !url.href.startsWith(baseURL),
      (route) => {
        problems.push(`Left the site: ${route.request().url()}`);
        return route.abort();
      },
    );
    context.on('response', (response) => {
      if (response.status() >= 400) problems.push(`${response.status()}: ${response.url()}`);
    });
    context.on('console', (message) => {
      if (message.type() === 'error') problems.push(message.text());
    });
    context.on('weberror', (event) => problems.push(String(event.error())));
    onTestFinished(async () => {
      await context.close();
      server.close();
      expect(problems).toEqual([]);
    });

    const page = await context.newPage();
    await page.goto(path);
    // Buttons work only once Vue has taken over the page.
    await page.waitForFunction(() => document.querySelector('#app').__vue_app__);
    return page;
  };
}
