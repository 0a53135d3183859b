// Uses the built site in Chromium. Run `npm run docs:build` first.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PROJECT } from '../build/folders.js';
import { manualFiles, pageNameOf } from '../build/pages.js';
import { setUpBrowser } from './browser.js';

const open = setUpBrowser();
const button = (scope, name) => scope.getByRole('button', { name, exact: true });
const statusOf = (example) => () => example.getByRole('status').textContent();
const headingOf = (page) => () => page.locator('.vp-doc h1').textContent();

describe.each(['/', '/a/b/', '/my%20docs/'])('served at %s', (base) => {
  test('search, the sidebar and the back button lead to pages', async () => {
    const page = await open('./', { base });
    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByRole('searchbox').fill('parseCSV');
    await page.locator('.VPLocalSearchBox a[href*="csv-and-text.html#"]').first().click();
    await expect.poll(headingOf(page)).toContain('CSV');
    expect(new URL(page.url()).pathname).toBe(`${base}csv-and-text.html`);

    await page.locator('.VPSidebar').getByRole('link', { name: 'Overview' }).click();
    await expect.poll(headingOf(page)).toContain('varve');
    await page.goBack();
    await expect.poll(headingOf(page)).toContain('CSV');
  });
});

test('a link to a source file shows that file', async () => {
  const page = await open('example-app.html');
  await page.locator('.vp-doc a[href$="src-model-ts.html"]').first().click();
  await expect.poll(headingOf(page)).toContain('packages/example-app/src/model.ts');
  const source = readFileSync(join(PROJECT, 'packages/example-app/src/model.ts'), 'utf8');
  expect(await page.locator('.vp-doc pre').textContent()).toBe(source.trimEnd());
});

test('the dark mode can be switched on', async () => {
  const page = await open('./', { colorScheme: 'light' });
  await page.getByRole('switch').first().click();
  await expect.poll(() => page.locator('html').getAttribute('class')).toContain('dark');
});

describe('the playground', () => {
  async function openPlayground() {
    const page = await open('./');
    const example = page.locator('.example').first();
    await button(example, 'Run and edit').click();
    await expect.poll(statusOf(example)).toMatch(/^Done/);

    async function start(...lines) {
      await example.getByRole('textbox').press('ControlOrMeta+a');
      await page.keyboard.insertText(lines.join('\n'));
      await button(example, 'Run').click();
    }

    /** Gives the results beside each line. */
    async function run(...lines) {
      await start(...lines);
      await expect.poll(statusOf(example)).toMatch(/^Done/);
      return example
        .locator('.cm-line')
        .evaluateAll((all) =>
          all.map((line) => [...line.querySelectorAll('.result')].map((one) => one.textContent)),
        );
    }

    return { example, start, run };
  }

  test('shows the results of edited code beside their lines', async () => {
    const { example, run } = await openPlayground();
    const original = await statusOf(example)();
    expect(
      await run(
        "import { List } from 'varve';",
        'const list: List<number> = List([1, 2]);',
        'list.push(3); // => List([1, 2, 3])',
        'list.size; // => 5',
        'list.first() // =>',
        "JSON.parse('1'); // throws SyntaxError",
        "Promise.reject(new RangeError('far')); // throws RangeError",
        "Promise.reject(new RangeError('far')); // throws TypeError",
        "console.log('size', list.size);",
      ),
    ).toEqual([
      [],
      [],
      ['✓ PersistentList(3) [ 1, 2, 3 ]'],
      ['≠ 2'],
      ['1'],
      ['≠ No error, but 1'],
      ['✓ RangeError: far'],
      ['≠ RangeError: far'],
      ['size 2'],
    ]);
    expect(await statusOf(example)()).toBe('Done: 2 as expected, 3 different');

    await button(example, 'Reset').click();
    await expect.poll(statusOf(example)).toBe(original);
  });

  test('shows an error beside its line', async () => {
    const { run } = await openPlayground();
    const error = (start) => [expect.stringContaining(`✗ ${start}`)];
    expect(await run('1;', 'const = 2;')).toEqual([[], error('SyntaxError')]);
    expect(await run('absent; // => 1', 'null.a;', '2; // => 2')).toEqual([
      error('ReferenceError'),
      error('TypeError'),
      [],
    ]);
    expect(await run('1;', "import 'absent';")).toEqual([
      [],
      error("Error: Cannot import 'absent'"),
    ]);
  });

  test('shows markup as text', async () => {
    const { example, run } = await openPlayground();
    expect(await run("'<b>{{ 1 }}</b>'; // =>", "throw new Error('<b>x</b>');")).toEqual([
      ["'<b>{{ 1 }}</b>'"],
      ['✗ Error: <b>x</b>'],
    ]);
    expect(await example.locator('b').count()).toBe(0);
  });

  test.each(['', 'console.log(1);'])('stops `while (true) {%s}`, and runs again', async (body) => {
    const { example, start, run } = await openPlayground();
    await start("'started'; // =>", `while (true) {${body}}`);
    await example.locator('.result', { hasText: 'started' }).waitFor();
    expect(await statusOf(example)()).toBe('Running…');
    await button(example, 'Stop').click();
    expect(await statusOf(example)()).toBe('Stopped');
    await expect.poll(() => example.page().workers()).toHaveLength(0);
    expect(await run('1 + 1; // => 2')).toEqual([['✓ 2']]);
  });
});

test.each(manualFiles())('the examples of %s run, and their claims hold', async (file) => {
  const text = readFileSync(join(PROJECT, file), 'utf8');
  const runnable = [...text.matchAll(/^```tsx?\n(.*?)^```/gms)]
    .map(([, code]) => code)
    .filter((code) => !/from '(node:|vitest)/.test(code));
  const page = await open(`${pageNameOf(file)}.html`);
  const examples = await page.locator('.example').all();
  expect(examples, 'An example has no button. See playground/packages.js.').toHaveLength(
    runnable.length,
  );

  for (const [index, example] of examples.entries()) {
    const code = runnable[index];
    const claims = code.match(/\/\/ (=>|throws) /g)?.length;
    await button(example, 'Run and edit').click();
    await expect.poll(statusOf(example)).toMatch(/^Done/);
    const failures = await example.locator('.result.differs, .result.error').allTextContents();
    expect.soft({ status: await statusOf(example)(), failures }, code).toEqual({
      status: claims ? `Done: ${claims} as expected` : 'Done',
      failures: [],
    });
    await button(example, 'Close').click();
  }
});
