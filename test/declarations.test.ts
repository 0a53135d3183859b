import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';

const repository = fileURLToPath(new URL('..', import.meta.url));
const project = mkdtempSync(join(tmpdir(), 'varve-declarations-'));
const installed = join(project, 'node_modules/varve');

function compile(compiler, ...args) {
  const tsc = join(repository, 'node_modules', compiler, 'bin/tsc');
  const { status, stdout } = spawnSync(process.execPath, [tsc, ...args], { encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
}

beforeAll(() => {
  cpSync(join(repository, 'dist'), join(installed, 'dist'), { recursive: true });
  for (const name of ['@standard-schema/spec', 'immutable']) {
    const options = { recursive: true, dereference: true };
    cpSync(join(repository, 'node_modules', name), join(project, 'node_modules', name), options);
  }
  cpSync(join(repository, 'package.json'), join(installed, 'package.json'));
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  for (const file of ['consumer.ts', 'struct-only.ts']) {
    cpSync(join(repository, 'test/fixtures', file), join(project, file));
  }
}, 60_000);

afterAll(() => rmSync(project, { recursive: true }));

const SETTINGS = [
  { module: 'nodenext', lib: ['es2022'] },
  { module: 'preserve', lib: ['esnext', 'dom'], exactOptionalPropertyTypes: true },
];

test.each(
  ['typescript', 'typescript-5'].flatMap((compiler) =>
    SETTINGS.map((options) => [compiler, options]),
  ),
)('a consumer checks, and can export what it infers, on %s with %j', (compiler, options) => {
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    declaration: true,
    skipLibCheck: false,
    types: [],
  };
  writeFileSync(
    join(project, 'tsconfig.json'),
    JSON.stringify({ compilerOptions: { ...compilerOptions, ...options }, files: ['consumer.ts'] }),
  );
  compile(compiler, '-p', project);
  expect(readFileSync(join(project, 'consumer.d.ts'), 'utf8')).not.toMatch(/\bany\b|dist\//);
});

test.each(['typescript', 'typescript-5'])(
  'a struct can be exported on its own, on %s',
  (compiler) => {
    const compilerOptions = {
      strict: true,
      declaration: true,
      module: 'nodenext',
      skipLibCheck: true,
      types: [],
    };
    writeFileSync(
      join(project, 'tsconfig.json'),
      JSON.stringify({ compilerOptions, files: ['struct-only.ts'] }),
    );
    compile(compiler, '-p', project);
  },
);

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
