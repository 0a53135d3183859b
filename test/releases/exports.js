import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript-5';

/** What a release exports, from its API report. A member of `t` is named like `t.string`. */
export function exportsOf({ folder }) {
  const report = readFileSync(join(folder, 'test/api-report.txt'), 'utf8');
  return [...report.matchAll(/^\/\/ (varve\S*)\n((?: {4}.+\n)+)/gm)].flatMap(([, entry, lines]) =>
    [...lines.matchAll(/(type )?(\S+)\n/g)].map(([, type, name]) => ({
      entry,
      name,
      isType: !!type,
    })),
  );
}

/** The names that `code` imports from the package, and the members of `t` that it reads. */
export function namesUsedIn(code) {
  const names = [];
  (function visit(node) {
    if (ts.isImportDeclaration(node) && !/^varve(\/|$)/.test(node.moduleSpecifier.text)) return;
    if (ts.isImportSpecifier(node)) names.push((node.propertyName ?? node.name).text);
    if (ts.isPropertyAccessExpression(node) && node.expression.text === 't')
      names.push(`t.${node.name.text}`);
    ts.forEachChild(node, visit);
  })(ts.createSourceFile('program.ts', code, ts.ScriptTarget.Latest));
  return names;
}
