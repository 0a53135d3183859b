/** What an editor offers while a path is being typed, asked of the real language service. */
import { fileURLToPath } from 'node:url';
import ts from 'typescript-5';
import { expect, test } from 'vitest';

const file = fileURLToPath(new URL('typing.ts', import.meta.url));
const PRELUDE = `import { fetchIn, fromJS, getIn, Record, setIn, updateIn } from 'varve';
  const state = { user: { name: '', home: { city: '' }, 'a.b': 1 }, rows: [{ id: 1 }] };`;
let text = '';

const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, types: [] }),
  getScriptFileNames: () => [file],
  getScriptVersion: (name) => (name === file ? text : ''),
  getScriptSnapshot: (name) =>
    ts.ScriptSnapshot.fromString(name === file ? text : ts.sys.readFile(name)),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});

const USER = ['user.home', 'user.name'];

test.each([
  [`getIn(state, '|')`, ['rows', 'user']],
  [`getIn(state, 'user.|')`, USER],
  [`getIn(state, 'user.na|')`, USER],
  [`getIn(state, 'rows[0].|')`, ['rows[0].id']],
  [`fetchIn(state, 'user.home.|')`, ['user.home.city']],
  [`setIn(state, 'user.|', 1)`, USER],
  [`updateIn(state, 'user.|')`, USER],
  [`fromJS(state).getIn('user.|')`, USER],
  [`Record(state)().setIn('user.|')`, USER],
])(
  '%s',
  (line, expected) => {
    const marked = `${PRELUDE}\n${line}`;
    text = marked.replace('|', '');
    const names = service
      .getCompletionsAtPosition(file, marked.indexOf('|'), {})
      ?.entries.map(({ name }) => name);
    const typed = line.match(/'(.*)\|/)[1];
    expect(names?.filter((name) => name !== typed).sort()).toEqual(expected);
  },
  30_000,
);
