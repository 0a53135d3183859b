/** Immer's `Draft` maps over every property, and the source has internal ones that users never see. */
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

test.each(['typescript', 'typescript-5'])('createSlice compiles under %s', (compiler) => {
  // Inside the root package, where `varve` resolves to the build.
  mkdirSync('.scratch', { recursive: true });
  const folder = mkdtempSync('.scratch/create-slice-');
  onTestFinished(() => rmSync(folder, { recursive: true }));
  copyFileSync(new URL('create-slice.test-d.ts', import.meta.url), join(folder, 'create-slice.ts'));
  const config = { extends: '../../tsconfig.base.json', compilerOptions: { noEmit: true } };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));

  const command = [`node_modules/${compiler}/bin/tsc`, '-p', folder];
  const { status, stdout } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});
