import { expect, test } from 'vitest';
import { blankPage, setUpBrowser } from './browser.js';

const openPage = setUpBrowser([
  blankPage('/strict', '/test/strict-page.ts', {
    'Content-Security-Policy': "default-src 'none'; script-src 'self'; img-src data:",
  }),
]);

const RESULT = {
  user: { age: 0, address: { city: 'Oslo' } },
  moved: { age: 36, address: { city: 'Bergen' } },
  equal: true,
  refused: [['address', 'city']],
};

async function visit(url: string) {
  const { page, problems } = await openPage();
  const blocked: string[] = [];
  await page.exposeFunction('report', (what: string) => blocked.push(what));
  await page.addInitScript(
    "addEventListener('securitypolicyviolation', (e) => report(e.blockedURI))",
  );
  await page.goto(url);
  const result = JSON.parse(await page.innerText('body'));
  const logged = [...problems];

  // Reports come later, in order. Once this deliberate one is in, none is still on its way.
  await page.evaluate(() => document.body.setAttribute('style', 'color: red'));
  await expect.poll(() => blocked.at(-1)).toBe('inline');
  return { result, logged, violations: blocked.slice(0, -1) };
}

test('structs work under a strict policy, at the cost of one report', async () => {
  expect(await visit('/strict')).toMatchObject({ result: RESULT, violations: ['eval'] });
});

test('disableCodeGeneration() prevents that report', async () => {
  expect(await visit('/strict?disable')).toEqual({ result: RESULT, logged: [], violations: [] });
});
