import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** The packages of TypeScript 7 and 5.9. */
export const COMPILERS = ['typescript', 'typescript-5'];

const APP_OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: 'preserve',
  moduleDetection: 'force',
  target: 'es2023',
  lib: ['es2023', 'dom', 'dom.iterable'],
  types: [],
  jsx: 'react-jsx',
};

function run(compiler, folder) {
  const tsc = resolve('node_modules', compiler, 'bin/tsc');
  const options = { cwd: folder, maxBuffer: 2 ** 28 };
  return new Promise((done) => {
    execFile(process.execPath, [tsc, '--pretty', 'false'], options, (failure, output) =>
      done({ failure, output }),
    );
  });
}

/**
 * Compiles `files`, each a `name` and its `code`, as an app would, and lists the errors. They are
 * compiled under `parent`, so they import the nearest package above it as `varve`.
 */
export async function typeErrors(files, parent, compiler = COMPILERS[0], options = {}) {
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, 'types-'));
  const compilerOptions = { ...APP_OPTIONS, ...options };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  for (const { name, extension = 'ts', code } of files) {
    writeFileSync(join(folder, `${name}.${extension}`), code);
  }
  const { failure, output } = await run(compiler, folder);
  rmSync(folder, { recursive: true });

  const errors = [...output.matchAll(/^(.+)\.tsx?\((\d+),\d+\): error (.+)/gm)].map(
    ([, name, line, message]) => ({ name, line: Number(line), message }),
  );
  if (failure && errors.length === 0) throw new Error(output, { cause: failure });
  return errors;
}
