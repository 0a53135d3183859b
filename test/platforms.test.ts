/** The built package on platforms that differ from Node. Each test imitates one difference. */
import { readdirSync, readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import ts from 'typescript-5';
import { describe, expect, test } from 'vitest';

const [{ text: bundle }] = buildSync({
  stdin: {
    contents: "export * from 'varve'; export { struct, t } from 'varve/struct';",
    resolveDir: process.cwd(),
  },
  bundle: true,
  globalName: 'varve',
  write: false,
}).outputFiles;

const load = (code) => new Function(`${code}; return varve;`)();
const range = (length) => Array.from({ length }, (_, index) => index);

describe('where #private fields become properties, as in React Native', () => {
  const PREFIX = '__private_';

  function withoutPrivateNames(code) {
    const transformer = (context) =>
      function visit(node) {
        if (!ts.isPrivateIdentifier(node)) return ts.visitEachChild(node, visit, context);
        const name = PREFIX + node.text.slice(1);
        const isBrandCheck = ts.isBinaryExpression(node.parent);
        return isBrandCheck
          ? ts.factory.createStringLiteral(name)
          : ts.factory.createIdentifier(name);
      };
    const source = ts.createSourceFile('varve.js', code, ts.ScriptTarget.Latest, true);
    return ts.createPrinter().printFile(ts.transform(source, [transformer]).transformed[0]);
  }

  function reachable(root) {
    const found = new Set([root]);
    for (const object of found) {
      for (const key of Reflect.ownKeys(object)) {
        if (typeof object[key] === 'object' && object[key]) found.add(object[key]);
      }
    }
    return [...found];
  }

  function deepFreeze(root) {
    for (const object of reachable(root)) Object.freeze(object);
    return root;
  }

  const v = load(withoutPrivateNames(bundle));
  const hasPrivateState = (object) =>
    Object.getOwnPropertyNames(object).some((name) => name.startsWith(PREFIX));

  test('the imitation exposes them', () => {
    expect(hasPrivateState(v.List([1]).values())).toBe(true);
  });

  test.each([
    ['text', (n) => `k${n}`],
    ['integer', (n) => n],
    ['tuple', (n) => [n]],
  ])('a Map and a Set with %s keys can be frozen after each write', (_, keyOf) => {
    const model = new Map(range(40).map((n) => [n, n]));
    let map = deepFreeze(v.Map(range(40).map((n) => [keyOf(n), n])));
    let set = deepFreeze(v.Set(map.keys()));
    const first = map;
    // Enough to outgrow the first table, to add deleted keys again, and to compact.
    for (const step of range(1200)) {
      const n = step % 400;
      const isDelete = step >= 400 && step < 750;
      if (isDelete) model.delete(n);
      else model.set(n, step);
      map = deepFreeze(isDelete ? map.delete(keyOf(n)) : map.set(keyOf(n), step));
      set = deepFreeze(isDelete ? set.delete(keyOf(n)) : set.add(keyOf(n)));
      expect([map.get(keyOf(n)), set.has(keyOf(n))]).toEqual([model.get(n), !isDelete]);
    }
    expect([...map]).toEqual([...model].map(([n, value]) => [keyOf(n), value]));
    expect(first.set(keyOf(500), 1).get(keyOf(39))).toBe(39);
  });

  test('no stored value leads to private state, however it was made', () => {
    const rows = range(40).map((id) => ({ id, name: `n${id}` }));
    const entries = rows.map((row) => [row.name, row]);
    const map = v.Map(entries);
    const Open = v.struct('Open', { id: v.t.integer }, { unknownKeys: 'keep' });
    const values = [
      map.map((row) => row.id),
      map.filter((row) => row.id > 1),
      v.Map().withMutations((draft) => draft.merge(entries)),
      v.produce(map, (draft) => void draft.set('new', 1)),
      v.fromJS(Object.fromEntries(entries)),
      v.groupBy(rows, 'name'),
      v.Set(rows).union([1]),
      v.List(rows).withMutations((draft) => draft.push(1)),
      v.SortedMap(entries),
      v.SortedSet(range(40)),
      v.view().groupBy('name').sortBy('id').list()(map),
      v.Record({ id: 0 })(),
      Open.parse({ id: 1, ...Object.fromEntries(entries) }),
    ];
    expect(reachable(values).filter(hasPrivateState)).toEqual([]);
  });

  test('a path, whose private state never changes, can be frozen', () => {
    expect(v.setIn({}, deepFreeze(v.path('a[0]')), 1)).toEqual({ a: [1] });
  });
});

describe('where Math.random is forbidden after loading, as in a Next.js prerender', () => {
  const hashesInNewRealm = () =>
    runInNewContext(`${bundle}
      Math.random = () => { throw new Error('Math.random was called'); };
      class Row {}
      const keys = Array.from({ length: 100 }, (_, index) => (index % 2 ? new Row() : () => {}));
      [varve.Set([...keys, ...keys]).size, keys.map(varve.hash)];`);

  test('instances and functions are still keys, with hashes that differ in each realm', () => {
    const [size, hashes] = hashesInNewRealm();
    expect([size, new Set(hashes).size]).toEqual([100, 100]);
    expect(hashesInNewRealm()[1]).not.toEqual(hashes);
  });
});

describe('on the oldest engines that the docs name', () => {
  test('no entry calls a built-in that they lack', () => {
    const calls =
      /\.(toSorted|isWellFormed|toWellFormed)\(|\b(Object|Map)\.groupBy\(|Array\.fromAsync|Promise\.(try|withResolvers)/;
    const files = readdirSync('dist/esm', { recursive: true }).filter((file) =>
      file.endsWith('.js'),
    );
    expect(files).toContain('index.js');
    expect(files.filter((file) => calls.test(readFileSync(`dist/esm/${file}`, 'utf8')))).toEqual(
      [],
    );
  });
});
