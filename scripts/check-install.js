// Installs the package outside the checkout, in both ways that the README gives, and runs it there.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const checkout = process.cwd();
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const scratch = mkdtempSync(join(tmpdir(), 'varve-install-'));

const ENTRIES = `
  const assert = require('node:assert');
  for (const entry of Object.keys(require('varve/package.json').exports).slice(0, -1)) {
    const name = entry.replace('.', 'varve');
    import(name).then((module) => assert.deepEqual({ ...module }, { ...require(name) }));
  }
  console.log(require('varve/csv').toCSV(require('varve/yaml').parseYAML('- a: 1')));`;

function run(cwd, command, ...args) {
  return execFileSync(command, args, {
    cwd,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
}

function checkInstall(name, source) {
  const app = join(scratch, name);
  mkdirSync(app);
  writeFileSync(join(app, 'package.json'), '{"private":true,"type":"module"}');
  const examples = '@octokit/webhooks-examples';
  run(
    app,
    'npm',
    'install',
    '--no-audit',
    '--no-fund',
    source,
    `${examples}@${manifest.devDependencies[examples]}`,
  );
  cpSync('demo', join(app, 'demo'), { recursive: true });
  assert.equal(run(app, 'node', 'demo/main.js'), run(checkout, 'node', 'demo/main.js'));
  const required = "String(require('varve').fromJS({ a: [1] }))";
  assert.equal(
    run(app, 'node', '--input-type=commonjs', '-p', required),
    'Map { "a": List [ 1 ] }\n',
  );

  const peers = Object.keys(manifest.peerDependencies);
  assert.deepEqual(
    peers.filter((peer) => existsSync(join(app, 'node_modules', peer))),
    [],
  );
  const pinned = peers.map((peer) => `${peer}@${manifest.devDependencies[peer]}`);
  run(app, 'npm', 'install', '--no-audit', '--no-fund', ...pinned);
  writeFileSync(join(app, 'entries.cjs'), ENTRIES);
  assert.equal(run(app, 'node', 'entries.cjs'), 'a\r\n1\r\n\n');
  console.log(`Installed from the ${name}: the tour runs, and every entry loads in both ways.`);
}

try {
  const tarball = run(checkout, 'npm', 'pack', '--silent', '--pack-destination', scratch).trim();
  checkInstall('tarball', join(scratch, tarball));
  checkInstall('repository', `git+${pathToFileURL(checkout)}`);
} finally {
  rmSync(scratch, { recursive: true });
}
