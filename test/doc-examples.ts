/**
 * Finds and runs the `ts` and `tsx` blocks of a manual against the built package. A statement that
 * ends in `// => value` must equal that value, and one that ends in `// throws Name` must throw it.
 */
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript-5';
import { equals } from 'varve';
import { expect } from 'vitest';

/** The pages of the manual in the project at `root`, as paths from there. */
export function pagesIn(root) {
  const docs = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
  return ['README.md', 'packages/example-app/README.md', ...docs.map((name) => `docs/${name}`)];
}

/** Each example of that manual, named after its page and line. */
export function examplesIn(root) {
  return pagesIn(root).flatMap((page) => {
    const text = readFileSync(join(root, page), 'utf8');
    return [...text.matchAll(/^```(tsx?)\n(.*?)^```/gms)].map((match) => {
      const line = text.slice(0, match.index).split('\n').length;
      return { name: `${page.replaceAll('/', '_')}-${line}`, extension: match[1], code: match[2] };
    });
  });
}

/** The example with each claim turned into a call on `claims`. */
function instrumented({ code, extension }) {
  const fileName = `example.${extension}`;
  const source = ts.createSourceFile(fileName, code, ts.ScriptTarget.Latest, true);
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
  const options = {
    fileName,
    compilerOptions: { target: 'esnext', module: 'esnext', jsx: 'react-jsx' },
  };
  return ts.transpileModule(
    edits.reduce((text, edit) => edit(text), code),
    options,
  ).outputText;
}

/**
 * Runs an example, checks its claims, and gives its exports. `folder` is inside the project, where
 * imports resolve.
 */
export async function runExample(example, folder) {
  const { name, code } = example;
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
  mkdirSync(folder, { recursive: true });
  const file = join(folder, `${name}.js`);
  writeFileSync(file, instrumented(example));
  const exported = await import(file);
  expect(checked).toBe(code.match(/\/\/ (=>|throws) /g)?.length ?? 0);
  return exported;
}
