// Installs the tarball beside other people's tools, and runs it with their default settings.
import assert from 'node:assert/strict';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { install, makeApp, packTarball, run } from './apps.js';
import { runInBrowser } from './browser.js';
import { ENTRIES, manifest } from './entries.js';

const PEERS = Object.keys(manifest.peerDependencies).map(
  (peer) => `${peer}@${manifest.devDependencies[peer]}`,
);
const MAX_REQUESTS = 5;

const jest = (app, ...args) => run(app, 'npx', 'jest', ...args);

function checkTypes(app, module, moduleResolution, ...files) {
  const flags = ['--strict', '--noEmit', '--target', 'es2022', '--module', module];
  run(app, 'npx', 'tsc', ...flags, '--moduleResolution', moduleResolution, ...files);
}

const SETUPS = {
  'Jest 29': {
    packages: ['jest@29.7.0', ...PEERS],
    check: (app) => jest(app, 'tour.check.js', '--testRegex', 'check'),
  },
  'Jest 30, ts-jest and TypeScript': {
    packages: ['jest@30.5.2', 'ts-jest@29.4.15', 'typescript@5.9.3', ...PEERS],
    check(app) {
      jest(app, 'tour.check.js', '--testRegex', 'check');
      jest(app, 'typed.check.ts', '--testRegex', 'check', '--preset', 'ts-jest');
      cpSync('test/fixtures/consumer.ts', join(app, 'consumer.ts'));
      cpSync('test/fixtures/consumer.ts', join(app, 'modular/consumer.ts'));
      writeFileSync(join(app, 'modular/package.json'), '{"type":"module"}');
      checkTypes(app, 'commonjs', 'node10', 'consumer.ts');
      checkTypes(app, 'node16', 'node16', 'consumer.ts', 'modular/consumer.ts');
    },
  },
  Metro: {
    packages: ['metro@0.83.8', '@react-native/babel-preset@0.83.9', '@babel/runtime@7.29.20'],
    check(app) {
      writeFileSync(
        join(app, 'babel.config.js'),
        "module.exports = { presets: ['module:@react-native/babel-preset'] };",
      );
      for (const readsExports of [true, false]) {
        const config = {
          resolver: {
            unstable_enablePackageExports: readsExports,
            unstable_conditionNames: ['react-native'],
          },
        };
        writeFileSync(join(app, 'metro.config.js'), `module.exports = ${JSON.stringify(config)};`);
        run(app, 'npx', 'metro', 'build', 'native-app.js', '--out', 'bundle.js', '--reset-cache');
        const toured = run(
          app,
          'node',
          '-p',
          "require('./tour.js')(require('varve'), require('varve/struct'), require('varve/json'))",
        );
        // Most versions of Hermes have no TextDecoder.
        for (const prelude of ['', 'delete globalThis.TextDecoder;']) {
          const printed = run(app, 'node', '-e', `${prelude} require('./bundle.js')`);
          assert.equal(printed, `${toured}Zoë L\n`);
        }
      }
    },
  },
  'TypeScript 5.6, the oldest that works': {
    packages: ['typescript@5.6.2', ...PEERS],
    check(app) {
      cpSync('test/fixtures/consumer.ts', join(app, 'consumer.ts'));
      checkTypes(app, 'node16', 'node16', 'consumer.ts');
    },
  },
  'Immutable 4': {
    packages: ['immutable@4.3.7', 'typescript@5.9.3'],
    check(app) {
      run(app, 'node', 'immutable-4.mjs');
      checkTypes(app, 'node16', 'node16', 'immutable-types.ts');
    },
  },
  'peers that are too old': {
    packages: ['immutable@3.8.2', 'yaml@1.10.2', 'papaparse@4.6.3'],
    check: (app) => run(app, 'node', 'old-peers.mjs'),
  },
  'Chromium with no bundler': {
    packages: [],
    async check(app) {
      const modules = [];
      const result = await runInBrowser('chromium', (url) => {
        const file = join(app, url === '/' ? 'page.html' : url);
        if (url.includes('node_modules')) modules.push(url);
        return existsSync(file) ? readFileSync(file) : undefined;
      });
      assert.equal(result, 'List [ User { name: "Ada" } ]');
      assert.ok(modules.length <= MAX_REQUESTS, `Too many requests: ${modules}`);
    },
  },
};

const tarball = packTarball();
const filter = new RegExp(process.argv[2] ?? '', 'i');
for (const [name, { packages, check }] of Object.entries(SETUPS)) {
  if (!filter.test(name)) continue;
  const app = makeApp(name);
  // First the app's own packages, so that a peer range would have to fit them.
  if (packages.length) install(app, ...packages);
  install(app, tarball);
  cpSync('test/setups', app, { recursive: true });
  writeFileSync(join(app, 'entries.json'), JSON.stringify(ENTRIES));
  await check(app);
  console.log(`Works with ${name}.`);
}
