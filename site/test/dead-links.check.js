import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { deadLinksIn } from '../build/dead-links.js';

function check(html) {
  const folder = mkdtempSync(join(tmpdir(), 'varve-site-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'index.html'), `<h1 id="top"></h1>${html}`);
  writeFileSync(join(folder, 'guide.html'), '<h2 id="café"></h2>');
  return deadLinksIn(folder);
}

test.each(['./', '#top', './guide.html#caf%C3%A9', 'https://example.com/'])(
  '%s is alive',
  (url) => {
    expect(check(`<a href="${url}"></a>`)).toEqual([]);
  },
);

test.each([
  ['<a href="./gone.html">', './gone.html leads to no file'],
  ['<a href="./guide.html#top">', './guide.html#top leads to no heading'],
  ['<a href="#gone">', '#gone leads to no heading'],
  ['<a href="/guide.html">', '/guide.html is not relative'],
  ['<img src="https://example.com/a.png">', 'https://example.com/a.png loads from another host'],
])('%s is reported', (html, fault) => {
  expect(check(html)).toEqual([`index.html: ${fault}`]);
});
