// Typed programs that compile against a release compile against today's package.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { COMPILERS, typeErrors } from '../type-errors.js';
import { exportsOf, namesUsedIn } from './exports.js';
import { preamble, probesFor } from './probes.js';
import { RELEASES } from './releases.js';
import { TYPE_CONFLICTS } from './type-conflicts.js';

const TODAY = resolve('.scratch');
const CONFLICTS = TYPE_CONFLICTS.flatMap(({ probes }) => probes);

/** `programs/COMMIT` has the programs that were written against a release, for its new exports. */
function programsOf({ commit }) {
  const folder = resolve('test/releases/programs', commit);
  return (existsSync(folder) ? readdirSync(folder) : []).map((file) => ({
    name: `${commit}-${file.replace(/\.ts$/, '')}`,
    code: readFileSync(join(folder, file), 'utf8'),
  }));
}

// An import that is not used must not count as a use.
const programErrors = (programs, parent, compiler) =>
  typeErrors(programs, parent, compiler, { noUnusedLocals: true });

/** The probes that do not compile under `parent`. */
async function refused(probes, exported, parent, compiler) {
  const head = preamble(exported);
  const lines = [...head, ...probes];
  const errors = await typeErrors([{ name: 'probes', code: lines.join('\n') }], parent, compiler);
  expect(errors.filter(({ line }) => line <= head.length)).toEqual([]);
  return new Set(errors.map(({ line }) => lines[line - 1]));
}

describe.concurrent.each(RELEASES)('release $commit', (release) => {
  const exported = exportsOf(release);
  const programs = RELEASES.slice(0, RELEASES.indexOf(release) + 1).flatMap(programsOf);

  test('has a program for each export', () => {
    const used = new Set(programs.flatMap(({ code }) => namesUsedIn(code)));
    expect(exported).not.toEqual([]);
    expect(exported.filter(({ name }) => !used.has(name))).toEqual([]);
  });

  // Only its own, since a release that broke an earlier program cannot be mended.
  test.each(COMPILERS)('compiles its programs with %s', async (compiler) => {
    expect(await programErrors(programsOf(release), release.folder, compiler)).toEqual([]);
  });

  test('compiles no probe that fails today, but for the listed conflicts', async () => {
    let probes = [...probesFor(exported), ...CONFLICTS];
    // TypeScript 7 goes first, which leaves the slower compiler few probes to refuse.
    for (const compiler of COMPILERS) {
      const invalid = await refused(probes, exported, release.folder, compiler);
      probes = probes.filter((probe) => !invalid.has(probe));
    }
    expect(probes.length).toBeGreaterThan(exported.length);

    const expected = new Set(CONFLICTS.filter((probe) => probes.includes(probe)));
    for (const compiler of COMPILERS) {
      expect(await refused(probes, exported, TODAY, compiler), compiler).toEqual(expected);
    }
  });
});

test.concurrent.each(COMPILERS)('every program compiles today with %s', async (compiler) => {
  expect(await programErrors(RELEASES.flatMap(programsOf), TODAY, compiler)).toEqual([]);
});
