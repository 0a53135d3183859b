/** The manual's recipe for saving a Map to IndexedDB, run as it stands there. */
import 'fake-indexeddb/auto';
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import fc from 'fast-check';
import { Map } from 'varve';
import { deserialize } from 'varve/json';
import { struct, t } from 'varve/struct';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { examplesIn, runExample } from '../doc-examples.js';

const folder = resolve('.scratch/saved-map');
const recipe = examplesIn('.').find(({ code }) => code.includes('function openSavedMap'));
const { openSavedMap } = await runExample(recipe, folder);

afterAll(() => rmSync(folder, { recursive: true, force: true }));
afterEach(() => vi.restoreAllMocks());

class Card extends struct('Card', { n: t.number, due: t.date, tags: t.list(t.string) }) {}

const card = (n) => new Card({ n, due: new Date(n), tags: ['tag'] });
const cardsOf = (size) => Map(Array.from({ length: size }, (_, n) => [size - n, card(n)]));
const read = (text) => deserialize(text, { types: [Card] });

let databases = 0;

async function savedMap(first) {
  const name = `test ${databases++}`;
  const reopen = (reader = read) => openSavedMap(name, reader);
  const { save } = await reopen();
  await save(first);
  return { save, reopen, stored: async () => (await reopen()).loaded.toArray() };
}

/** Calls `fail` with the transaction of the next `put`, once that has succeeded. */
function afterNextPut(fail) {
  const { put } = IDBObjectStore.prototype;
  vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementationOnce(function (record) {
    const request = put.call(this, record);
    request.addEventListener('success', () => fail(this.transaction));
    return request;
  });
}

test('a save is one transaction, with only the entries that changed', async () => {
  const cards = cardsOf(500);
  const { save, stored } = await savedMap(cards);
  const transaction = vi.spyOn(IDBDatabase.prototype, 'transaction');
  const put = vi.spyOn(IDBObjectStore.prototype, 'put');
  const remove = vi.spyOn(IDBObjectStore.prototype, 'delete');
  async function workOf(map) {
    vi.clearAllMocks();
    await save(map);
    const written = put.mock.calls.map(([{ key }]) => key);
    return [transaction.mock.calls.length, written, remove.mock.calls.flat()];
  }

  const edited = cards.set(7, card(-1)).delete(300).set('new', card(-2));
  expect(await workOf(cards)).toEqual([0, [], []]);
  expect(await workOf(edited)).toEqual([1, [7, 'new'], [300]]);
  expect(await workOf(cards)).toEqual([1, [300, 7], ['new']]);
  const moved = cards.delete(400).set(400, cards.get(400));
  expect(await workOf(moved)).toEqual([1, [400], []]);
  expect(await stored()).toStrictEqual(moved.toArray());
});

const endedBy = (fail) => (map) => {
  afterNextPut(fail);
  return map;
};

/** The name of each error, and how to bring it on half-way through the save of a Map. */
const FAILURES = {
  'an abort': ['Error', endedBy((transaction) => transaction.abort())],
  // fake-indexeddb has no quota. A browser aborts the transaction with this error, as `_abort` does.
  'a full quota': [
    'QuotaExceededError',
    endedBy((transaction) => transaction._abort('QuotaExceededError')),
  ],
  'a value that cannot be stored': ['FormatError', (map) => map.set('bad', () => {})],
  'a key that cannot be stored': ['DataError', (map) => map.set(Number.NaN, card(0))],
};

test.each(Object.keys(FAILURES))('after %s, the next save writes it all', async (failure) => {
  const [name, spoil] = FAILURES[failure];
  const cards = cardsOf(5);
  const { save, stored } = await savedMap(cards);
  const edited = cards.delete(1).set(2, card(20)).set(9, card(90));

  await expect(save(spoil(edited))).rejects.toMatchObject({ name });
  expect(await stored()).toStrictEqual(cards.toArray());
  const next = edited.set(3, card(30));
  await save(next);
  expect(await stored()).toStrictEqual(next.toArray());
});

test('a save that began before an earlier one failed writes the changes of both', async () => {
  const cards = cardsOf(3);
  const { save, stored } = await savedMap(cards);
  const first = cards.set(1, card(10));
  const second = first.set(2, card(20));
  afterNextPut((transaction) => transaction.abort());
  const outcomes = await Promise.allSettled([save(first), save(second)]);
  expect(outcomes.map(({ status }) => status)).toEqual(['rejected', 'fulfilled']);
  expect(await stored()).toStrictEqual(second.toArray());
});

test('an undo during a save is saved', async () => {
  const cards = cardsOf(3);
  const { save, stored } = await savedMap(cards);
  await Promise.all([save(cards.delete(2)), save(cards)]);
  expect(await stored()).toStrictEqual(cards.toArray());
});

test('an entry that cannot be read fails the load, and stays', async () => {
  const { reopen, stored } = await savedMap(cardsOf(2));
  await expect(reopen(deserialize)).rejects.toMatchObject({ name: 'FormatError' });
  expect(await stored()).toStrictEqual(cardsOf(2).toArray());
});

test('two tabs keep the edits that each made to other entries', async () => {
  const cards = cardsOf(3);
  const { save, reopen, stored } = await savedMap(cards);
  const other = await reopen();
  await save(cards.set(7, card(70)));
  await other.save(other.loaded.delete(2).set(8, card(80)));
  expect((await stored()).map(([key]) => key)).toEqual([3, 1, 7, 8]);
});

const EDITS = [
  (map, key, n) => map.set(key, card(n)),
  (map, key) => map.set(key, undefined),
  (map, key) => map.set(key, () => {}),
  (map, key) => map.delete(key),
  (map, key) => map.delete(key).set(key, map.get(key)),
  (map) => map.reverse(),
  (map) => map.clear(),
  (_map, _key, n, versions) => versions[n % versions.length],
];

test('through any history, the database holds the last Map whose save succeeded', async () => {
  const edit = fc.tuple(
    fc.constantFrom(...EDITS),
    fc.constantFrom(1, '1', 2, 3, 9, ''),
    fc.nat(99),
  );
  const burst = fc.tuple(fc.array(edit, { maxLength: 4 }), fc.boolean(), fc.boolean());
  const property = fc.asyncProperty(fc.array(burst, { maxLength: 6 }), async (bursts) => {
    let [map, expected] = [cardsOf(4), cardsOf(4)];
    let { save, reopen, stored } = await savedMap(map);
    const versions = [map];
    for (const [edits, aborts, reloads] of bursts) {
      if (aborts) afterNextPut((transaction) => transaction.abort());
      const saves = edits.map(([change, key, n]) => {
        const version = change(map, key, n, versions);
        versions.push(version);
        map = version;
        return save(version).then(() => version);
      });
      const outcomes = await Promise.allSettled(saves);
      vi.restoreAllMocks();
      expected = outcomes.findLast(({ value }) => value)?.value ?? expected;
      expect(await stored()).toStrictEqual(expected.toArray());
      if (reloads) ({ loaded: map, save } = await reopen());
    }
    await save(versions[0]);
    expect(await stored()).toStrictEqual(versions[0].toArray());
  });
  await fc.assert(property, { numRuns: 100 });
});
