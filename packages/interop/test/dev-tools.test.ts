import jsan from 'jsan';
import { expect, test } from 'vitest';
import { equals, List, Map } from '#core';
import { FormatError } from '#formats/json';
import { cyclic, HOLDERS, RESERVED_KEYS, shared } from '../../core/test/hostile.js';
import { devToolsSerialize } from '../src/state/index.js';
import { Point, rich, Task, task, types } from './models.js';

const { replacer, reviver } = devToolsSerialize({ types });

/** The extension's options where `immutable` is set. Where it is not, they are `true`. */
const OPTIONS = {
  refs: false,
  date: true,
  function: true,
  regex: true,
  undefined: true,
  error: true,
  symbol: true,
  map: true,
  set: true,
  nan: true,
  infinity: true,
};
const sent = (state, options = OPTIONS) => jsan.stringify(state, replacer, undefined, options);

test.each([OPTIONS, true])('an import has the same classes, keys and order', (options) => {
  const twice = { name: 'in and out of a List' };
  const state = {
    list: List([twice]),
    twice,
    rich: rich(),
    task: task(),
    native: new globalThis.Map([[Point(), new Set([List([1])])]]),
    plain: [new Date(3), undefined, 2n],
  };
  const back = jsan.parse(sent(state, options), reviver);
  expect(equals(back, state)).toBe(true);
  expect(back.task).toBeInstanceOf(Task);
  expect(equals([...back.rich.keys()], [...state.rich.keys()])).toBe(true);
  expect(equals(jsan.parse(sent(rich(), options), reviver), rich())).toBe(true);
});

test('the monitor gets a label and the contents', () => {
  expect(jsan.parse(sent([task(), Map([[7, List([1n])]])]))).toMatchObject([
    { __serializedType__: 'Task', data: { title: 'write', due: new Date(5), tags: ['a'] } },
    { __serializedType__: 'PersistentMap', data: [[7, ['1n']]] },
  ]);
});

test.each([...RESERVED_KEYS, '__varve__', '__serializedType__', '$jsan'])('%s is data', (key) => {
  const state = { map: Map([[key, 'text']]), forged: { __varve__: 'text' }, at: new Date(0) };
  expect(equals(jsan.parse(sent(state), reviver), state)).toBe(true);
});

test.each([
  ['a function', Map({ run() {} })],
  ['a cycle', cyclic(HOLDERS.List)],
  ['2^40 nodes', shared(HOLDERS.List)],
])('%s breaks no dispatch, and is refused on import', (_, value) => {
  const text = sent({ value });
  expect(() => jsan.parse(text, reviver)).toThrow(FormatError);
});

test('only listed types are revived, and wrong options are refused at once', () => {
  expect(() => jsan.parse(sent(task()), devToolsSerialize().reviver)).toThrow(/"Task"/);
  expect(() => devToolsSerialize({ types: [Date] })).toThrow(TypeError);
  expect(() => devToolsSerialize(types)).toThrow(TypeError);
});

/** Valid JSON that `String` cannot convert. */
const UNPRINTABLE = { toString: 1 };

test('an imported fault that is unprintable is a FormatError', () => {
  const { reviver } = devToolsSerialize();
  expect(() => reviver('', { __varve__: { fault: UNPRINTABLE } })).toThrow(FormatError);
});

test('options must be an object', () => {
  const call = () => devToolsSerialize(null);
  expect(call).toThrow(TypeError);
  expect(call).toThrow('Expected an object of options');
});
