/** Most versions of Hermes have no `TextDecoder`. */
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { Map } from '#core';
import { struct, t } from '#struct';
import { parseCSV } from './csv/index.js';
import { deserialize, parseJSON, parseJSONLines, serialize } from './json/index.js';
import { parseForm, parsePairs } from './text/index.js';
import { parseYAML, parseYAMLDocuments } from './yaml/index.js';

const User = struct('User', { name: t.string });
const form = (input, options) => parseForm(input, { struct: User, ...options });

beforeEach(() => {
  vi.stubGlobal('TextDecoder', undefined);
  vi.stubGlobal('TextEncoder', undefined);
});
afterEach(() => vi.unstubAllGlobals());

it.each([
  ['parseForm', form, 'name=Zo%C3%AB%20L'],
  ['parsePairs', parsePairs, 'name: Zoë L'],
  ['parseCSV', parseCSV, 'name\nZoë L'],
  ['parseJSON', parseJSON, '{"name":"Zoë L"}'],
  ['parseJSONLines', parseJSONLines, '{"name":"Zoë L"}'],
  ['parseYAML', parseYAML, 'name: Zoë L'],
  ['parseYAMLDocuments', parseYAMLDocuments, 'name: Zoë L'],
  ['deserialize', deserialize, serialize(Map({ name: 'Zoë L' }))],
])('%s reads text, and names the missing global for bytes', (_, read, text) => {
  for (const options of [undefined, { encoding: 'utf-8' }, { encoding: 'UTF8' }]) {
    expect(JSON.stringify(read(text, options))).toContain('{"name":"Zoë L"}');
    expect(() => read(Buffer.from(text), options)).toThrow('the global TextDecoder');
  }
});

it('parseForm names it for escapes in a code page, and still refuses bad UTF-8', () => {
  expect(() => form('name=%E9', { encoding: 'windows-1252' })).toThrow('the global TextDecoder');
  expect(() => form('name=%E9', {})).toThrow('Expected escapes in utf-8');
});
