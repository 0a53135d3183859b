import { expect, test } from 'vitest';
import { blankPage, setUpBrowser } from './browser.js';

const openPage = setUpBrowser([blankPage('/formatter', '/test/formatter-page.ts')]);

test("Chromium's console takes the formatter's header and body", async () => {
  const { page, problems } = await openPage();
  await page.goto('/formatter');
  await page.waitForFunction("'shown' in window");
  const tools = await page.context().newCDPSession(page);
  await tools.send('Runtime.enable');
  await tools.send('Runtime.setCustomObjectFormatterEnabled', { enabled: true });

  const { customPreview } = (
    await tools.send('Runtime.evaluate', {
      expression: 'shown',
      objectGroup: 'console',
      generatePreview: true,
    })
  ).result;
  expect(JSON.parse(`${customPreview?.header}`)[2]).toBe(
    'Map(3) {"name" => "Ada", "none" => undefined, "tags" => List(1)}',
  );
  const body = await tools.send('Runtime.callFunctionOn', {
    objectId: `${customPreview?.bodyGetterId}`,
    functionDeclaration: 'function () { return this(); }',
    returnByValue: true,
  });
  expect(JSON.stringify(body.result.value)).toContain('List(1) [');
  expect(problems).toEqual([]);
});
