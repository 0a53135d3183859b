import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'varve-demo-'));
afterAll(() => rmSync(folder, { recursive: true }));

function start(...args) {
  const env = { ...process.env, INIT_CWD: folder };
  return spawnSync(process.execPath, ['demo/main.js', ...args], { env, encoding: 'utf8' });
}

test('the tour fits a screen, and shows lookups, sharing, deduplication and structs', () => {
  const { stdout, status } = start();
  expect(status).toBe(0);
  expect(stdout).toMatch(/issue\.user\.login'\) +'Codertocat'/);
  expect(stdout).toMatch(/labels\[9\]\.name', 'none'\) +'none'/);
  expect(stdout).toMatch(/before\.get\('repository'\) +true/);
  expect(stdout).toMatch(/uniqBy\(senders, 'login'\)\.length +14/);
  expect(stdout).toMatch(/all 29 issues and 29 pull_request payloads/);
  expect(stdout).toMatch(/Labeled: \d+/);
  expect(stdout).toMatch(/expected integer, got string at issue\.user\.id/);
  expect(stdout.split('\n').length).toBeLessThan(40);
});

test.each([
  ['UTF-8', Buffer.from('{"a":[{"b":"é"}]}')],
  ['UTF-8 with a byte-order mark', Buffer.from('\ufeff{"a":[{"b":"é"}]}')],
  ['UTF-16', Buffer.from('\ufeff{"a":[{"b":"é"}]}', 'utf16le')],
])("looks into the caller's file in %s", (_, bytes) => {
  writeFileSync(join(folder, 'data.json'), bytes);
  expect(start('data.json', 'a[0].b')).toMatchObject({ status: 0, stdout: 'a[0].b = "é"\n' });
});

test.each([
  ['a.json', '[{"id":1234567890123456789}]', '1234567890123456789'],
  ['b.json', Buffer.from('[{"id":"Zoë"}]', 'latin1'), '"Zoë"'],
  ['a.jsonl', '{"id":1}\n{"id":2}\n', '1'],
  ['a.YAML', 'id: [.inf]\n---\nid: 2', 'List [ Infinity ]'],
  ['a.csv', 'id;name\n007;Ada', '"007"'],
])("reads %s with the library's reader", (file, contents, shown) => {
  writeFileSync(join(folder, file), contents);
  expect(start(file, '[0].id')).toMatchObject({ status: 0, stdout: `[0].id = ${shown}\n` });
});

test('a path that misses is reported, and the others are still looked up', () => {
  writeFileSync(join(folder, 'data.json'), '{"a":1}');
  expect(start('data.json', 'x', 'a')).toMatchObject({
    status: 1,
    stdout: 'a = 1\n',
    stderr: 'x: Cannot reach x at the root: the key is missing\n',
  });
});

test.each(['absent.json', 'broken.json', '.'])('%s gets a one-line message', (file) => {
  writeFileSync(join(folder, 'broken.json'), '{\n"a":\n]');
  const { stderr, status } = start(file, 'a');
  expect(status).toBe(1);
  expect(stderr).toMatch(/^Cannot read .+\n$/);
});
