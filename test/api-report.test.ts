import { readFileSync } from 'node:fs';
import ts from 'typescript-5';
import { expect, test } from 'vitest';
import { ENTRIES } from '../scripts/entries.js';

const entries = ENTRIES.map(({ specifier, name }) => [specifier, `dist/esm/${name}.d.ts`]);

const program = ts.createProgram(
  entries.map(([, file]) => file),
  { module: ts.ModuleKind.NodeNext, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const resolved = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const byName = (a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0);

/** With the members of a namespace, such as `t`, in its place. */
function exportsOf(module, prefix = '') {
  return checker
    .getExportsOfModule(module)
    .toSorted(byName)
    .flatMap((alias) => {
      const symbol = resolved(alias);
      const name = prefix + alias.name;
      return symbol.declarations.some(ts.isSourceFile)
        ? exportsOf(symbol, `${name}.`)
        : [{ name, symbol }];
    });
}

const modules = entries.map(([entry, file]) => ({
  entry,
  exported: exportsOf(checker.getSymbolAtLocation(program.getSourceFile(file))),
}));

/** Our top-level declarations that the exports are made of, at any remove. */
function reachableDeclarations() {
  const found = new Set(
    modules.flatMap(({ exported }) => exported.flatMap(({ symbol }) => symbol.declarations)),
  );
  const isOurs = (node) =>
    !node.getSourceFile().fileName.includes('node_modules') &&
    (ts.isVariableDeclaration(node) || (node.parent && ts.isSourceFile(node.parent)));
  const visit = (node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    for (const declaration of (symbol && resolved(symbol).declarations) || []) {
      if (isOurs(declaration)) found.add(declaration);
    }
    ts.forEachChild(node, visit);
  };
  for (const declaration of found) visit(declaration);
  return [...found];
}

test('the public API is the one in the report', async () => {
  const names = modules.map(({ entry, exported }) => {
    const lines = exported.map(
      ({ name, symbol }) => `    ${symbol.flags & ts.SymbolFlags.Value ? '' : 'type '}${name}`,
    );
    return [`// ${entry}`, ...lines].join('\n');
  });
  const declarations = reachableDeclarations()
    .map((node) => ({
      name: node.name.text,
      text: printer
        .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
        .replace(/^(export )?(declare )?/, ''),
    }))
    .sort(byName);
  const report = [
    ...names,
    '// The declarations behind them',
    ...declarations.map(({ text }) => text),
  ];
  await expect(`${report.join('\n\n')}\n`).toMatchFileSnapshot('api-report.txt');
});

test('every export has a doc comment', () => {
  const bare = modules.flatMap(({ entry, exported }) =>
    exported
      .filter(({ symbol }) => symbol.getDocumentationComment(checker).length === 0)
      .map(({ name }) => `${entry}: ${name}`),
  );
  expect(bare).toEqual([]);
});

/** Each name in code type on the API page, with the entry that the page gives for it. */
function listedIn(page) {
  const [, ...sections] = page.split(/^#{2,3} /m);
  return sections.flatMap((section) => {
    const [heading, ...lines] = section.split('\n');
    return lines.flatMap((line) => {
      // The essentials name their entry in the second column. The rest stand under its heading.
      const entry = heading === 'The essentials' ? line.split('|')[2]?.trim() : heading;
      return [...line.matchAll(/`(.+?)`/g)].map(([, name]) => `${entry}: ${name}`);
    });
  });
}

test('docs/api.md lists each export once, with its entry, and nothing else', () => {
  const listed = listedIn(readFileSync('docs/api.md', 'utf8'));
  const names = modules.flatMap(({ entry, exported }) =>
    exported.map(({ name }) => `${entry}: ${name}`),
  );
  expect(listed.toSorted()).toEqual(names.toSorted());
});
