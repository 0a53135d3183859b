// Installs the package outside the checkout, in both ways that the README gives, and runs it there.
import assert from 'node:assert/strict';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { install, makeApp, packTarball, run } from './apps.js';
import { manifest } from './entries.js';

const checkout = process.cwd();

const ENTRIES = `
  const assert = require('node:assert');
  for (const entry of Object.keys(require('varve/package.json').exports).slice(0, -1)) {
    const name = entry.replace('.', 'varve');
    import(name).then((module) => assert.deepEqual({ ...module }, { ...require(name) }));
  }
  console.log(require('varve/csv').toCSV(require('varve/yaml').parseYAML('- a: 1')));`;

/** Go to definition, and a stack trace, must end in a source file that is there. */
function checkMaps(app) {
  const file = join(app, 'node_modules/varve/dist/types/core/src/path/get-in.d.ts.map');
  const [source] = JSON.parse(readFileSync(file, 'utf8')).sources;
  assert.match(readFileSync(join(dirname(file), source), 'utf8'), /export function getIn/);
  const trace =
    "try { require('varve').fetchIn({}, 'a') } catch (error) { console.log(error.stack) }";
  for (const flags of [[], ['--no-experimental-require-module']]) {
    const stack = run(
      app,
      'node',
      ...flags,
      '--enable-source-maps',
      '--input-type=commonjs',
      '-e',
      trace,
    );
    assert.ok(existsSync(/\((\S+fetch-in\.ts):\d+/.exec(stack)?.[1]), stack);
  }
}

function checkReadmeLinks(app) {
  const folder = join(app, 'node_modules/varve');
  const links = [...readFileSync(join(folder, 'README.md'), 'utf8').matchAll(/\]\(([^):#]+)[)#]/g)];
  assert.ok(links.length > 0);
  const dead = links.map(([, target]) => target).filter((file) => !existsSync(join(folder, file)));
  assert.deepEqual(dead, [], "the installed README's dead links");
}

function checkInstall(name, source) {
  const app = makeApp(name, { type: 'module' });
  const examples = '@octokit/webhooks-examples';
  install(app, source, `${examples}@${manifest.devDependencies[examples]}`);
  checkMaps(app);
  checkReadmeLinks(app);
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
  install(app, ...pinned);
  writeFileSync(join(app, 'entries.cjs'), ENTRIES);
  assert.equal(run(app, 'node', 'entries.cjs'), 'a\r\n1\r\n\n');
  console.log(`Installed from the ${name}: the tour runs, and import and require give one copy.`);
}

checkInstall('tarball', packTarball());
checkInstall('repository', `git+${pathToFileURL(checkout)}`);
