/** What the manual says of the tools whose examples need a compiler or a process of their own. */
import { execFileSync } from 'node:child_process';
import { compileModule } from 'svelte/compiler';
import { equals, fromJS } from 'varve';
import { deserialize } from 'varve/json';
import { expect, test } from 'vitest';

function run(code, ...flags) {
  const options = {
    input: code,
    encoding: 'utf8',
    env: { ...process.env, NODE_ENV: 'production' },
  };
  return execFileSync(process.execPath, [...flags, '--input-type=module'], options);
}

test('a server component sends text whole, and a collection as its JSON', () => {
  const server = `
    import { renderToPipeableStream } from 'react-server-dom-webpack/server';
    import { fromJS } from 'varve';
    import { serialize } from 'varve/json';
    const value = fromJS({ ids: new Set([7]) });
    renderToPipeableStream({ text: serialize(value), bare: value }, {}).pipe(process.stdout);`;
  const { text, bare } = JSON.parse(/^0:(.+)$/m.exec(run(server, '--conditions=react-server'))[1]);
  expect(equals(deserialize(text), fromJS({ ids: new Set([7]) }))).toBe(true);
  expect(bare).toEqual({ ids: [7] });
});

test("Svelte's runes hold our values as they are, and see an assignment", () => {
  const source = `
    import { List, Record } from 'varve';
    const point = Record({ x: 0 })();
    const state = $state({ tags: List(['a']), point });
    const count = $derived(state.tags.size);
    const read = () => count;
    const before = read();
    state.tags = state.tags.push('b');
    console.log(before, read(), state.point === point);`;
  const { js } = compileModule(source, { generate: 'client', filename: 'state.svelte.js' });
  expect(run(js.code, '--conditions=browser')).toBe('1 2 true\n');
});
