// Opens a page in a stock browser, and waits for what the page posts to /result. It needs no driver.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { text } from 'node:stream/consumers';

const FIREFOX_SETTINGS = {
  'dom.max_script_run_time': 0,
  // Its own background requests go to a closed port of this machine. Loopback is exempt.
  'network.proxy.type': 1,
  'network.proxy.http': '127.0.0.1',
  'network.proxy.http_port': 1,
  'network.proxy.ssl': '127.0.0.1',
  'network.proxy.ssl_port': 1,
  'network.proxy.failover_direct': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
};

const BROWSERS = {
  chromium: {
    commands: ['chromium', 'chromium-browser', 'google-chrome'],
    argumentsFor: (profile) => [
      ...['--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-sync'],
      ...['--disable-background-networking', '--disable-component-update'],
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
      `--user-data-dir=${profile}`,
    ],
  },
  firefox: {
    commands: ['firefox-esr', 'firefox'],
    argumentsFor(profile) {
      const lines = Object.entries(FIREFOX_SETTINGS).map(
        (pair) => `user_pref(${pair.map((part) => JSON.stringify(part))});`,
      );
      writeFileSync(join(profile, 'user.js'), lines.join('\n'));
      return ['--headless', '--no-remote', '--profile', profile];
    },
  },
};

export function findBrowser(name) {
  const variable = `${name.toUpperCase()}_PATH`;
  const found =
    process.env[variable] ??
    (process.env.PATH ?? '')
      .split(delimiter)
      .flatMap((folder) => BROWSERS[name].commands.map((command) => join(folder, command)))
      .find((file) => existsSync(file));
  if (!found) throw new Error(`Install ${name} on PATH, or set ${variable} to its executable`);
  return found;
}

/** `serve(path)` gives a file's contents, or nothing. The page at `/` posts `{ value }` or `{ error }`. */
export async function runInBrowser(name, serve, seconds = 60) {
  const executable = findBrowser(name);
  const server = createServer(async (request, response) => {
    if (request.url === '/result') server.emit('result', JSON.parse(await text(request)));
    const body = request.url === '/result' ? '' : serve(request.url);
    response.writeHead(body === undefined ? 404 : 200, {
      'Content-Type': `text/${request.url === '/' ? 'html' : 'javascript'}; charset=utf-8`,
      // These two give the page its finest timer.
      'Cross-Origin-Opener-Policy': 'same-origin',
      'Cross-Origin-Embedder-Policy': 'require-corp',
    });
    response.end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const profile = mkdtempSync(join(tmpdir(), 'varve-browser-'));
  const url = `http://127.0.0.1:${server.address().port}/`;
  const browser = spawn(executable, [...BROWSERS[name].argumentsFor(profile), url], {
    stdio: 'ignore',
  });
  const exited = once(browser, 'exit');
  try {
    const [{ value, error }] = await once(server, 'result', {
      signal: AbortSignal.timeout(seconds * 1000),
    });
    if (error) throw new Error(`In ${name}: ${error}`);
    return value;
  } finally {
    browser.kill();
    await exited;
    server.closeAllConnections();
    server.close();
    // The browser's child processes may still be writing, and a leftover folder is no reason to fail.
    await rm(profile, { recursive: true, force: true, maxRetries: 10 }).catch(console.warn);
  }
}
