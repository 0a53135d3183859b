// Builds the package. It must work under plain npm, where the workspace's layers are not linked.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, sep } from 'node:path';
import { rolldown } from 'rolldown';
import { ENTRIES, manifest } from './entries.js';

const LAYER_IMPORT = /^#(\w+)(\/\w+)?$/;

/** Few files load quickly. The collections lie apart, since no bundler can tell that they are unused. */
const CHUNKED = {
  chunkFileNames: 'chunks/[name].js',
  codeSplitting: {
    includeDependenciesRecursively: false,
    groups: [
      { name: 'core', test: /core.src.(?!collections.(?!boundary)|records|index)/ },
      { name: 'collections', test: /(core|sorted).src./ },
      { name: 'struct', test: /struct.src./ },
    ],
  },
};

const OUTPUTS = {
  /** For Node, and for a page with no bundler. */
  esm: { format: 'esm', ...CHUNKED },
  /** For Jest, Metro and whatever else has only `require`. */
  cjs: { format: 'cjs', esModule: true, ...CHUNKED },
  /** For bundlers, which drop unused code best by whole files. */
  modules: {
    format: 'esm',
    preserveModules: true,
    preserveModulesRoot: 'packages',
    entryFileNames: '[name].js',
  },
};

function write(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

function writeManifest(folder, fields) {
  write(
    `${folder}/package.json`,
    `${JSON.stringify({ ...fields, sideEffects: false }, null, 2)}\n`,
  );
}

async function buildCode() {
  const bundle = await rolldown({
    input: Object.fromEntries(ENTRIES.map(({ name }) => [name, `packages/varve/src/${name}.ts`])),
    external: Object.keys(manifest.peerDependencies),
    platform: 'neutral',
    tsconfig: 'tsconfig.build.json',
    preserveEntrySignatures: 'allow-extension',
    treeshake: { moduleSideEffects: false },
  });
  for (const [folder, output] of Object.entries(OUTPUTS)) {
    await bundle.write({
      ...output,
      dir: `dist/${folder}`,
      sourcemap: true,
      minifyInternalExports: false,
      // Doc comments are in the types, and here they would only slow the loading.
      comments: { jsdoc: false },
    });
  }
  writeManifest('dist/cjs', { type: 'commonjs' });
}

/** One set of declarations serves all formats, so that their types are the same ones. */
function buildTypes() {
  const tsc = ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json'];
  execFileSync(process.execPath, tsc, { stdio: 'inherit' });
  writeManifest('dist/types', { type: 'commonjs' });
  for (const file of readdirSync('dist/types', { recursive: true })) {
    if (file.endsWith('.d.ts')) resolveLayers(file.replaceAll(sep, '/'));
  }
  for (const { name } of ENTRIES) {
    const text = `export * from '../types/varve/src/${name}.js';\n`;
    for (const folder of Object.keys(OUTPUTS)) write(`dist/${folder}/${name}.d.ts`, text);
  }
}

/** Turns `#core` and its kind into relative paths, which every resolver can follow. */
function resolveLayers(file) {
  const path = join('dist/types', file);
  const text = readFileSync(path, 'utf8').replace(
    /(?<=(?:from |import\()['"])#[\w/]+/g,
    (layer) => {
      const target = layer.replace(LAYER_IMPORT, '$1/src$2/index.js');
      return posix.relative(posix.dirname(file), target);
    },
  );
  writeFileSync(path, text);
}

/** For resolvers that do not read `exports`: TypeScript's `node10`, and Metro with that turned off. */
function buildEntryFolders() {
  for (const { name } of ENTRIES.slice(1)) {
    writeManifest(name, {
      main: `../dist/cjs/${name}.js`,
      module: `../dist/modules/${name}.js`,
      types: `../dist/cjs/${name}.d.ts`,
    });
  }
}

rmSync('dist', { recursive: true, force: true });
await buildCode();
buildTypes();
buildEntryFolders();
