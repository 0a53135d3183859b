// Throwaway apps outside the checkout, which install the package as a user would.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const scratch = mkdtempSync(join(tmpdir(), 'varve-install-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

/** Gives what the command prints. If it fails, the error has all its output. */
export function run(cwd, command, ...args) {
  return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
}

export function packTarball() {
  return join(scratch, run('.', 'npm', 'pack', '--silent', '--pack-destination', scratch).trim());
}

export function install(app, ...packages) {
  run(app, 'npm', 'install', '--no-audit', '--no-fund', ...packages);
}

export function makeApp(name, fields = {}) {
  const app = join(scratch, name.replace(/\W+/g, '-'));
  mkdirSync(app);
  writeFileSync(join(app, 'package.json'), JSON.stringify({ private: true, ...fields }));
  return app;
}
