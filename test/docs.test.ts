/**
 * Type-checks and runs every `ts` block of the manual against the built package. A statement that
 * ends in `// => value` must equal that value, and one that ends in `// throws Name` must throw it.
 */
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript-5';
import { equals } from 'varve';
import { afterAll, beforeAll, expect, test } from 'vitest';

const pages = [
  'README.md',
  'packages/example-app/README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(page, 'utf8');

const examples = pages.flatMap((page) =>
  [...textOf(page).matchAll(/^```ts\n(.*?)^```/gms)].map((match) => {
    const line = textOf(page).slice(0, match.index).split('\n').length;
    return { name: `${page.replaceAll('/', '_')}-${line}`, code: match[1] };
  }),
);

// Inside the project, so that the examples find `varve` and its peers.
const folder = resolve('.scratch/docs');

beforeAll(() => {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const { name, code } of examples) writeFileSync(join(folder, `${name}.ts`), code);
});

afterAll(() => rmSync(folder, { recursive: true }));

/** The example with each claim turned into a call on `claims`. */
function instrumented(code) {
  const source = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);
  const edits = [];
  (function visit(node) {
    const claim =
      ts.isExpressionStatement(node) && /^ *\/\/ (=>|throws) (.+)/.exec(code.slice(node.end));
    if (!claim) return void ts.forEachChild(node, visit);
    const shown = node.expression.getText();
    const call =
      claim[1] === '=>'
        ? `claims.gives(${shown}, ${claim[2]});`
        : `await claims.throws(async () => ${shown}, ${JSON.stringify(claim[2])});`;
    edits.unshift((text) => text.slice(0, node.getStart()) + call + text.slice(node.end));
  })(source);
  const options = { compilerOptions: { target: 'esnext', module: 'esnext' } };
  return ts.transpileModule(
    edits.reduce((text, edit) => edit(text), code),
    options,
  ).outputText;
}

test.each(examples)('$name shows what happens', async ({ name, code }) => {
  let checked = 0;
  globalThis.claims = {
    gives(actual, expected) {
      checked++;
      expect({ equal: equals(actual, expected), actual }).toEqual({
        equal: true,
        actual: expected,
      });
    },
    async throws(action, errorName) {
      checked++;
      await expect(action()).rejects.toMatchObject({ name: errorName });
    },
  };
  const file = join(folder, `${name}.js`);
  writeFileSync(file, instrumented(code));
  await import(file);
  expect(checked).toBe(code.match(/\/\/ (=>|throws) /g)?.length ?? 0);
});

test('the examples type-check', () => {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'preserve',
    moduleDetection: 'force',
    lib: ['es2023', 'dom', 'dom.iterable'],
    types: [],
  };
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ compilerOptions, include: ['*.ts'] }),
  );
  const tsc = 'node_modules/typescript/bin/tsc';
  const { status, stdout } = spawnSync(process.execPath, [tsc, '-p', folder], { encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});

test.each(pages)('the links of %s lead somewhere', (page) => {
  const prose = textOf(page)
    .replace(/```.*?```/gs, '')
    .replace(/`.*?`/g, '');
  const links = [...prose.matchAll(/\]\(([^):#]+)[)#]/g)].map(([, target]) => target);
  expect(links.filter((target) => !existsSync(join(dirname(page), target)))).toEqual([]);
});
