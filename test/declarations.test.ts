import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';

const repository = fileURLToPath(new URL('..', import.meta.url));
const project = mkdtempSync(join(tmpdir(), 'varve-declarations-'));
const installed = join(project, 'node_modules/varve');

function compile(...args: string[]): void {
  const tsc = join(repository, 'node_modules/typescript/bin/tsc');
  const { status, stdout } = spawnSync(process.execPath, [tsc, ...args], { encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
}

beforeAll(() => {
  compile('-p', join(repository, 'tsconfig.build.json'), '--outDir', join(installed, 'dist'));
  cpSync(join(repository, 'package.json'), join(installed, 'package.json'));
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  cpSync(join(repository, 'test/fixtures/consumer.ts'), join(project, 'consumer.ts'));
}, 60_000);

afterAll(() => rmSync(project, { recursive: true }));

test.each([
  { module: 'nodenext', lib: ['es2022'] },
  { module: 'preserve', lib: ['esnext', 'dom'], exactOptionalPropertyTypes: true },
])('a consumer checks, and can export what it infers, with module $module', (options) => {
  const compilerOptions = { strict: true, declaration: true, skipLibCheck: false, types: [] };
  writeFileSync(
    join(project, 'tsconfig.json'),
    JSON.stringify({ compilerOptions: { ...compilerOptions, ...options }, files: ['consumer.ts'] }),
  );
  compile('-p', project);
  expect(readFileSync(join(project, 'consumer.d.ts'), 'utf8')).not.toMatch(/\bany\b|dist\//);
});

test('the declarations have no `any`, and no private members', () => {
  const files = readdirSync(installed, { recursive: true, encoding: 'utf8' });
  const faulty = files
    .filter((file) => file.endsWith('.d.ts'))
    .filter((file) => {
      const code = readFileSync(join(installed, file), 'utf8').replace(/\/\*.*?\*\//gs, '');
      // Internal classes may have private members: a user never meets their types.
      const isPublicClass = /class (Persistent\w+|\w*Collection|\w+Error)\b/.test(code);
      return /\bany\b/.test(code) || (isPublicClass && /\b(private|protected)\b/.test(code));
    });
  expect(faulty).toEqual([]);
});
