/** The Redux DevTools extension's own page script, with this test in the place of its monitor. */
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { blankPage, setUpBrowser } from './browser.js';

const PAGE_SCRIPT = createRequire(import.meta.url).resolve(
  'electron-devtools-vendor/extensions/redux-devtools/page.bundle.js',
);

const openPage = setUpBrowser([blankPage('/dev-tools', '/test/dev-tools-page.ts')]);

async function visit(url: string) {
  const { page, problems } = await openPage();
  const received = [];
  await page.exposeFunction('receive', (message) => received.push(message));
  await page.addInitScript("addEventListener('message', ({ data }) => receive(data))");
  // Redux Toolkit warns if its checks take 32 ms, as they may on a busy machine.
  await page.addInitScript('{ const now = Date.now(); Date.now = () => now; }');
  await page.addInitScript({ path: PAGE_SCRIPT });
  await page.goto(url);

  const send = (message) =>
    page.evaluate((data) => postMessage({ ...data, source: '@devtools-extension' }), message);
  async function ask(type: string, answer: string) {
    const find = () => received.find((sent) => sent.type === answer && sent.payload);
    await send({ type });
    await expect.poll(find).toBeDefined();
    return find();
  }
  return { problems, send, ask, stage: () => page.innerText('body') };
}

test('the monitor is sent contents under the name of their type', async () => {
  const { ask, problems } = await visit('/dev-tools');
  const { computedStates } = await ask('START', 'STATE');
  expect(JSON.parse(computedStates).at(-1).state.tasks).toMatchObject({
    __serializedType__: 'PersistentMap',
    data: [
      [[0, 1], expect.arrayContaining(['1n'])],
      [7, { title: 'write' }],
    ],
  });
  expect(problems).toEqual([]);
});

test('an exported session comes back in another page, with its classes and key types', async () => {
  const source = await visit('/dev-tools');
  const { payload, committedState } = await source.ask('EXPORT', 'EXPORT');

  const { send, stage, problems } = await visit('/dev-tools?fresh');
  expect(await stage()).toBe('empty');
  await send({
    type: 'IMPORT',
    state: JSON.stringify({ payload, preloadedState: committedState }),
  });
  await expect.poll(stage).toBe('last');
  await send({ type: 'DISPATCH', payload: { type: 'JUMP_TO_STATE', index: 0 } });
  await expect.poll(stage).toBe('first');
  expect([...source.problems, ...problems]).toEqual([]);
});
