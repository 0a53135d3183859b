import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { fromJS, List, Map, Map as PMap, toJS, ValidationError } from '#core';
import { COMPILE_AFTER } from '../../../core/src/base/code-generation.js';
import { produce } from '../../../drafts/src/index.js';
import { parseCSV, toCSV } from '../../../formats/src/csv/index.js';
import {
  deserialize,
  parseJSON,
  serialize,
  stringifyJSON,
} from '../../../formats/src/json/index.js';
import { parseForm } from '../../../formats/src/text/index.js';
import { applyPatch, diff, reconcile, toJSONPatch } from '../../../patch/src/index.js';
import { boxOf } from '../../test/helpers.js';
import { extras, parse, parsePatch, safeParse, struct, t, toRaw } from '../index.js';

const id = t.check(t.integer, (n) => n > 0, 'expected a positive id');
const Board = struct('Board', { names: t.map(t.string, { key: id }) });
const board = Board.parse({ names: { 1: 'a', 7: 'b' } });
const entries = (value) => [...value.names];
const keysFor = (key, input) => [...parse(t.map(t.unknown, { key }), input).keys()];
const issuesOf = (key, input) =>
  safeParse(t.map(t.string, { key }), input).error?.issues.map(
    ({ path, message }) => `${path}: ${message}`,
  );

describe('raw keys', () => {
  test('a number may be spelt as text, also once the parser is generated', () => {
    for (let round = 0; round < 2 * COMPILE_AFTER; round++) {
      for (const names of [{ 7: 'b' }, fromJS({ 7: 'b' }), new globalThis.Map([[7, 'b']])]) {
        expect(entries(Board.parse({ names }))).toEqual([[7, 'b']]);
      }
      expect(Board.safeParse({ names: { 0: 'b' } }).error?.path).toEqual(['names', '0']);
    }
  });

  test('any field that stores strings or numbers will do', () => {
    expect(keysFor(t.number, { '-1.5': 0, '1e+21': 0 })).toEqual([-1.5, 1e21]);
    expect(keysFor(t.oneOf(1, '2', 'c'), { 1: 0, 2: 0, c: 0 })).toEqual([1, '2', 'c']);
    expect(keysFor(t.union(t.string, t.integer), { 1: 0, a: 0 })).toEqual([1, 'a']);
    expect(keysFor(t.string, Map([[1, 0]]))).toEqual(['1']);
    expect(
      keysFor(
        t.lazy(() => t.integer),
        { 1: 0 },
      ),
    ).toEqual([1]);
    expect(keysFor(z.number(), { 1: 0 })).toEqual([1]);
    expect(keysFor(z.string(), { 1: 0 })).toEqual(['1']);
    expect(keysFor(t.string, JSON.parse('{"__proto__":0}'))).toEqual(['__proto__']);
  });

  test('each bad key is an issue, beside the bad values', () => {
    expect(issuesOf(id, { 0: 'a', 1: 1, '07': 'a', '': 'a' })).toEqual([
      '1: expected string, got number',
      '0: bad key: expected a positive id',
      '07: bad key: expected integer, got string',
      ': bad key: expected integer, got string',
    ]);
    expect(issuesOf(id, Map([[true, 'a']]))).toEqual([
      'true: expected a string or a number as the key',
    ]);
    expect(issuesOf(z.string().transform(Boolean), { a: 'a' })).toEqual([
      'a: expected a string or a number as the key',
    ]);
  });

  test('two keys for one entry are an issue', () => {
    const twice = new globalThis.Map<unknown, string>([
      [7, 'a'],
      ['7', 'b'],
    ]);
    expect(issuesOf(id, twice)).toEqual(['7: expected distinct keys']);
    expect(issuesOf(z.string().toLowerCase(), { A: 'a', a: 'b' })).toEqual([
      'a: expected distinct keys',
    ]);
    expect(() => parsePatch(board, { names: twice })).toThrow('expected distinct keys');
  });

  test('a converter reads the text once, and toRaw takes its way back', () => {
    const key = t.convert(
      t.integer,
      (raw) => Number.parseInt(raw as string, 16),
      (n) => n.toString(16),
    );
    const Hex = struct('Hex', { names: t.map(t.string, { key }) });
    const hex = Hex.parse({ names: { 10: 'a', ff: 'b' } });
    expect(entries(hex.setIn(['names', 16], 'c'))).toEqual([
      [16, 'c'],
      [255, 'b'],
    ]);
    expect(toRaw(hex)).toEqual({ names: { 10: 'a', ff: 'b' } });
  });
});

describe('every route', () => {
  const routes = {
    new: (key) => new Board({ names: { ...board.names.toObject(), [key]: 'x' } }),
    set: (key) => board.set('names', board.names.set(key, 'x')),
    setIn: (key) => board.setIn(['names', key], 'x'),
    'a text path': (key) => board.setIn(`names.${key}` as string, 'x'),
    mergeDeep: (key) => board.mergeDeep({ names: Map([[key, 'x']]) }),
    mergeIn: (key) => board.mergeIn(['names'], Map([[key, 'x']])),
    parsePatch: (key) => parsePatch(board, { names: { [key]: 'x' } }),
    'a JSON Patch': (key) => applyPatch(board, [{ op: 'add', path: `/names/${key}`, value: 'x' }]),
    'a draft': (key) => produce(board, (draft) => void draft.names.set(key, 'x')),
    reconcile: (key) => reconcile(board, board.setIn(['names', key], 'x')),
  };

  test.each(Object.entries(routes))('%s adds, replaces and refuses', (_, write) => {
    expect(entries(write(9))).toEqual([
      [1, 'a'],
      [7, 'b'],
      [9, 'x'],
    ]);
    expect(entries(write(7))).toEqual([
      [1, 'a'],
      [7, 'x'],
    ]);
    expect(() => write(0)).toThrow('bad key: expected a positive id');
  });

  test('a Map that has a key in both spellings is refused', () => {
    expect(() => board.set('names', board.names.set('7' as never, 'x'))).toThrow(ValidationError);
    // A merge takes '7' for a new entry. To let that replace the old one would lose its other fields.
    expect(() => board.mergeDeep({ names: { 7: 'x' } } as never)).toThrow('expected distinct keys');
  });

  test('null and deleteIn remove an entry', () => {
    expect(entries(parsePatch(board, { names: { 7: null } }))).toEqual([[1, 'a']]);
    expect(entries(board.deleteIn('names.7'))).toEqual([[1, 'a']]);
  });

  test('a diff applies as it is, and as JSON', () => {
    const next = Board.parse({ names: { 7: 'x', 9: 'y' } });
    const changes = diff(board, next);
    for (const patch of [changes, toJSONPatch(changes), toJSONPatch(changes, board)]) {
      expect(entries(applyPatch(board, patch))).toEqual(entries(next));
    }
    expect(applyPatch(toRaw(board), toJSONPatch(changes))).toEqual(toRaw(next));
  });

  test('each format gives the keys back', () => {
    const copies = [
      Board.parse(toRaw(board)),
      Board.parse(toJS(board)),
      Board.parse(parseJSON(stringifyJSON(board))),
      deserialize(serialize(board), { types: [Board] }),
      parseCSV(toCSV(List([board])), { struct: Board }).first(),
      parseForm('names[1]=a&names.7=b', { struct: Board }),
    ];
    for (const copy of copies) expect(entries(copy)).toEqual(entries(board));
    expect(toRaw(board)).toEqual({ names: { 1: 'a', 7: 'b' } });
  });

  test('each format refuses a bad key', () => {
    expect(() => parseCSV('names.0\na', { struct: Board })).toThrow(/names\.0.*bad key/);
    expect(() => parseForm('names[0]=a', { struct: Board })).toThrow('bad key');
  });

  test('what was stored before the field had a key is converted and checked', () => {
    const Old = struct('Board', { names: t.map(t.string) });
    const load = (names) => deserialize(serialize(Old.of(names)), { types: [Board] });
    expect(entries(load({ 7: 'b' }))).toEqual([[7, 'b']]);
    expect(() => load({ x: 'b' })).toThrow('bad key');
  });
});

describe('the options', () => {
  test.each([
    [t.integer],
    [z.number()],
    [Board],
    [{ keys: t.integer }],
    [{ key: t.date }],
    [{ key: t.oneOf(true) }],
  ])('a wrong second argument is a TypeError that names key (%#)', (options) => {
    expect(() => t.map(t.string, options as never)).toThrow(TypeError);
    expect(() => t.map(t.string, options as never)).toThrow(/option key|expected key/);
  });

  test('the index or key of a callback is ignored', () => {
    for (const field of [...[t.number].map(t.map), ...Map({ a: t.number }).map(t.map).values()]) {
      expect([...parse(field, { 1: 2 })]).toEqual([['1', 2]]);
    }
  });
});

describe("a number as a Map's key", () => {
  const codes = PMap([
    [200, 'ok'],
    ['x', 'odd'],
    [404, 'gone'],
  ]);

  test('keeps its place in a map', () => {
    expect([...boxOf(t.map(t.string)).of(codes).value.keys()]).toEqual(['200', 'x', '404']);
  });

  test('names a field or an extra, but only once', () => {
    const Codes = struct('Codes', { 200: t.optional(t.string) }, { unknownKeys: 'keep' });
    const parsed = Codes.parse(codes);
    expect([parsed[200], extras(parsed).toObject()]).toEqual(['ok', { x: 'odd', 404: 'gone' }]);
    for (const key of ['200', '404']) {
      expect(Codes.safeParse(codes.set(key, 'again')).error.path).toEqual([key]);
    }
  });
});
