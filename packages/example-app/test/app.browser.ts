import type { Page } from 'playwright-core';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { setUpBrowser } from './browser.js';
import { watchRowRenders } from './row-renders.js';

const KEY = 'varve-inbox';
const OPENED = 'Issue #1 opened';
const PATH = '/messages/issues.opened.444500041';
/** One starred message, as the app saved it when each message held its own sender. */
const OLDER_SAVE =
  '{"varve":1,"value":[0,["M","issues.opened.444500041",[1,"issues","opened",[2,"Codertocat/Hello-World"],[3,"Codertocat"],[4,444500041,1,"Spelling error in the README file",["Date",1557933618000],["L",[5,"bug","d73a4a"]]],false,true]]],"types":[["listed","Inbox","messages"],["listed","Message","event","action","repository","sender","topic","read","starred"],["listed","Repository","fullName"],["listed","Sender","login"],["listed","Topic","id","number","title","updatedAt","labels"],["listed","Label","name","color"]]}';

const openPage = setUpBrowser();
let page: Page;
let problems: string[];

beforeEach(async () => {
  ({ page, problems } = await openPage());
  // Redux Toolkit warns if its checks take 32 ms, as they may on a busy machine. They still run.
  await page.addInitScript('{ const now = Date.now(); Date.now = () => now; }');
});

afterEach(() => expect(problems).toEqual([]));

const row = () => page.getByRole('listitem', { name: OPENED, exact: true });
const star = () => row().getByRole('button', { name: 'Star' });
const button = (name: string) => page.getByRole('button', { name });
const status = () => page.getByRole('status').textContent();
const changes = () => page.getByLabel('Changes').getByRole('listitem').allTextContents();
const senders = () => page.getByRole('button', { name: 'Rename' }).allTextContents();
const stored = () => page.evaluate(() => ({ ...localStorage }));
const save = (text: string) =>
  page.evaluate(({ key, text }) => localStorage.setItem(key, text), { key: KEY, text });

async function load() {
  await page.goto('/');
  await row().waitFor();
}

async function addLabel(name: string) {
  await row().getByRole('textbox').fill(name);
  await page.keyboard.press('Enter');
  await button(`Remove label ${name}`).waitFor();
}

async function rename(from: string, to: string, key = 'Enter') {
  await page
    .getByRole('button', { name: `Rename ${from}`, exact: true })
    .first()
    .click();
  await page.keyboard.type(to);
  await page.keyboard.press(key);
}

function fillStorage() {
  return page.evaluate(() => {
    for (let size = 2 ** 22; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`filler${size}`, 'x'.repeat(size));
      } catch {
        // Too large: try half.
      }
    }
  });
}

test('one edit re-renders one row, and so do its undo and redo', async () => {
  const rendered = await watchRowRenders(page);
  await load();
  expect(await rendered()).toHaveLength(29);

  await star().click();
  expect(await rendered()).toEqual([OPENED]);
  await button('Undo').click();
  expect(await rendered()).toEqual([OPENED]);
  await button('Redo').click();
  expect(await rendered()).toEqual([OPENED]);
  await addLabel('urgent');
  expect(await rendered()).toEqual([OPENED]);
  await row().getByRole('checkbox').check();
  expect(await rendered()).toEqual([OPENED]);

  await button('Mark all read').click();
  const others = await rendered();
  expect(others).toHaveLength(28);
  expect(others).not.toContain(OPENED);
});

test('the diff follows edits, undo and redo', async () => {
  await load();
  expect(await changes()).toEqual([]);
  await star().click();
  await addLabel('urgent');
  const labelled = `add {"name":"urgent","color":"0f766e"} ${PATH}/topic/labels/1`;
  const starred = `replace true ${PATH}/starred`;
  expect(await changes()).toEqual([labelled, starred]);

  await button('Undo').click();
  expect(await changes()).toEqual([starred]);
  await button('Undo').click();
  expect(await changes()).toEqual([]);
  expect(await star().getAttribute('aria-pressed')).toBe('false');
  expect(await button('Undo').isDisabled()).toBe(true);

  await button('Redo').click();
  await button('Redo').click();
  expect(await changes()).toEqual([labelled, starred]);
  expect(await button('Redo').isDisabled()).toBe(true);
});

test('the keyboard alone edits, undoes and redoes', async () => {
  await load();
  await row().getByRole('checkbox').focus();
  for (const key of ['Space', 'Tab', 'Tab', 'Enter', 'Tab', 'Space'])
    await page.keyboard.press(key);
  const edits = [
    `remove  ${PATH}/topic/labels/0`,
    `replace true ${PATH}/read`,
    `replace true ${PATH}/starred`,
  ];
  expect(await changes()).toEqual(edits);
  await page.keyboard.press('Control+z');
  await expect.poll(changes).toEqual(edits.slice(0, 2));
  await page.keyboard.press('Control+Shift+z');
  await expect.poll(changes).toEqual(edits);
});

test('edits survive a reload, and can be edited further', async () => {
  const rendered = await watchRowRenders(page);
  await load();
  await row().getByRole('checkbox').check();
  await addLabel('urgent');
  const before = await page.getByRole('main').ariaSnapshot();

  await load();
  expect(await status()).toBe('29 messages, 28 unread');
  expect(await page.getByRole('main').ariaSnapshot()).toBe(before);
  expect(await page.getByRole('alert').count()).toBe(0);

  await rendered();
  await star().click();
  expect(await rendered()).toEqual([OPENED]);
  expect(await changes()).toHaveLength(3);
});

test('a rename shows in every row, can be undone, and survives a reload', async () => {
  await load();
  await rename('Codertocat', 'Cancelled', 'Escape');
  await rename('Codertocat', ' ');
  expect(await changes()).toEqual([]);

  await rename('Codertocat', 'Cat');
  expect(await senders()).toEqual(Array(29).fill('Cat'));
  expect(await changes()).toEqual(['replace "Cat" /senders/Codertocat/name']);
  expect(await page.locator(':focus').getAttribute('aria-label')).toBe('Rename Cat');
  await button('Undo').click();
  expect(await senders()).toEqual(Array(29).fill('Codertocat'));
  await button('Redo').click();

  await load();
  expect(await senders()).toEqual(Array(29).fill('Cat'));
});

test('the search finds titles and senders, and renders no row that stays', async () => {
  const rendered = await watchRowRenders(page);
  await load();
  await rendered();
  const search = page.getByRole('searchbox');
  await search.fill('PACKAGE.json');
  expect(await page.locator('.row h2').allTextContents()).toEqual(['Update package.json']);
  expect(await rendered()).toEqual([]);

  await search.fill('coderto');
  expect(await status()).toBe('29 messages, 29 unread, 29 found');
  await rename('Codertocat', 'Cat');
  await page.getByText('No messages to show').waitFor();
  await button('Undo').click();
  expect(await status()).toBe('29 messages, 29 unread, 29 found');
});

test('an inbox that was saved with no Map of senders opens whole', async () => {
  await load();
  await save(OLDER_SAVE);
  await load();
  expect(await page.getByRole('alert').count()).toBe(0);
  expect(await star().getAttribute('aria-pressed')).toBe('true');
  await rename('Codertocat', 'Cat');
  await load();
  expect(await senders()).toEqual(['Cat']);
});

test('each unreadable save is kept under its own key, and the user is told', async () => {
  await load();
  await star().click();
  const good = (await stored())[KEY] as string;
  const unreadable = [good.slice(0, 100), good.replace('d73a4a', 'red'), '{"other":"app"}', ''];

  const kept: Record<string, string> = {};
  for (const [index, text] of unreadable.entries()) {
    const key = `${KEY}.unreadable.${index + 1}`;
    kept[key] = text;
    await save(text);
    await load();
    expect(await page.getByRole('alert').textContent()).toContain(key);
    expect(await changes()).toEqual([]);
    await star().click();
    expect(await stored()).toEqual({ ...kept, [KEY]: good });
  }
  await button('Dismiss').click();
  expect(await page.getByRole('alert').count()).toBe(0);
});

test('an unreadable save stays where it is if there is no room for a copy', async () => {
  await load();
  // Long enough that an inbox would fit in its place.
  const text = 'unreadable'.repeat(10_000);
  await save(text);
  await fillStorage();
  await load();
  expect(await page.getByRole('alert').textContent()).toContain('edits will not be saved');
  await star().click();
  expect(await page.evaluate((key) => localStorage.getItem(key), KEY)).toBe(text);
});

test('the user is told when an edit cannot be saved', async () => {
  await load();
  await fillStorage();
  await star().click();
  expect(await page.getByRole('alert').textContent()).toContain('could not be saved');
});

test('among 100,000 messages, an edit runs the filter for that message alone', async () => {
  await load();
  await page.getByLabel('100,000 messages').check();
  await expect.poll(status).toBe('100000 messages, 100000 unread');
  await page.getByLabel('Unread only').check();
  await page.locator('.scroller').evaluate((list) => list.scrollTo(0, 64 * 50_000));
  const far = page.getByRole('listitem', { name: '#50001 ' });
  const headline = await far.getAttribute('aria-label');
  await far.getByRole('checkbox').click();

  expect(await page.getByText('Last edit').textContent()).toContain(`ran for ${headline}.`);
  expect([await far.count(), await status()]).toEqual([0, '100000 messages, 99999 unread']);
  expect(
    await page.getByLabel('Messages', { exact: true }).getByRole('listitem').count(),
  ).toBeLessThan(100);
  expect(await stored()).toEqual({});
}, 60_000);

test('among 100,000 messages, a rename runs and renders only the rows of that sender', async () => {
  const rendered = await watchRowRenders(page);
  await load();
  await page.getByLabel('100,000 messages').check();
  await expect.poll(status).toBe('100000 messages, 100000 unread');
  // As text, since Vitest would rewrite an `import()` in a function.
  const filtered = () =>
    page.evaluate(`import('/src/last-edit.ts').then(({ getLastEdit }) =>
      getLastEdit().filtered.map(({ topic }) => topic.number).sort((a, b) => a - b))`);
  const renderedNumbers = async () => (await rendered()).map((row) => /#\d+/.exec(row)?.[0]);
  // The second sender has messages 3 and 4 of every 2,000.
  const sent = Array.from({ length: 50 }, (_, n) => [n * 2000 + 3, n * 2000 + 4]).flat();
  await rendered();

  await rename('user-2', 'Release bot');
  expect(await filtered()).toEqual(sent);
  expect(await renderedNumbers()).toEqual(['#3', '#4']);
  expect((await senders()).slice(1, 5)).toEqual(['user-1', 'Release bot', 'Release bot', 'user-3']);

  await button('Undo').click();
  expect(await filtered()).toEqual(sent);
  expect(await renderedNumbers()).toEqual(['#3', '#4']);

  await button('Redo').click();
  await page.locator('.scroller').evaluate((list) => list.scrollTo(0, 64 * 50_000));
  await page.getByRole('searchbox').fill('release bot');
  expect(await status()).toBe('100000 messages, 100000 unread, 100 found');
  expect(await page.locator('.scroller').evaluate((list) => list.scrollTop)).toBe(0);
}, 60_000);
