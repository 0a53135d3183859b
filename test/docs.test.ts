/** Type-checks and runs every `ts` and `tsx` block of the manual against the built package. */
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { examplesIn, pagesIn, runExample } from './doc-examples.js';
import { typeErrors } from './type-errors.js';

const examples = examplesIn('.');
const folder = resolve('.scratch/docs');

afterAll(() => rmSync(folder, { recursive: true, force: true }));

test.each(examples)('$name shows what happens', (example) => runExample(example, folder));

test('the examples type-check', async () => {
  expect(await typeErrors(examples, folder)).toEqual([]);
});

test.each(pagesIn('.'))('the links of %s lead somewhere', (page) => {
  const prose = readFileSync(page, 'utf8')
    .replace(/```.*?```/gs, '')
    .replace(/`.*?`/g, '');
  const links = [...prose.matchAll(/\]\(([^):#]+)[)#]/g)].map(([, target]) => target);
  expect(links.filter((target) => !existsSync(join(dirname(page), target)))).toEqual([]);
});
