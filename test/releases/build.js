// Builds each release from the git history, with its own build script and today's installed tools.
import { execFileSync, execSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { RELEASES } from './releases.js';

function archiveOf(commit) {
  try {
    return execFileSync('git', ['archive', commit], { maxBuffer: 2 ** 28, stdio: 'pipe' });
  } catch (cause) {
    throw new Error(
      `Cannot read release ${commit}. In a shallow clone, run git fetch --unshallow`,
      {
        cause,
      },
    );
  }
}

function build({ commit, folder }) {
  // A commit never changes, so a finished build is kept.
  const finished = join(folder, '.built');
  if (existsSync(finished)) return;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  execFileSync('tar', ['-x', '-C', folder], { input: archiveOf(commit) });
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  execSync('npm run --silent prepare', { cwd: folder, stdio: 'inherit' });
  writeFileSync(finished, '');
}

export default function buildReleases() {
  for (const release of RELEASES) build(release);
}
