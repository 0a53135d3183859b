import { expect, it } from 'vitest';
import { LimitError, Map, toJS } from '#core';
import { parseYAML, parseYAMLDocuments } from './index.js';

const STREAM = '---\nkind: Service\n---\n# nothing\n---\nkind: &k Pod\nalso: *k\n...\n';

it('reads a stream of documents', () => {
  expect(toJS(parseYAMLDocuments(STREAM))).toEqual([
    { kind: 'Service' },
    { kind: 'Pod', also: 'Pod' },
  ]);
  expect(parseYAMLDocuments('').size).toBe(0);
  expect(() => parseYAML(STREAM)).toThrow('parseYAMLDocuments');
  expect(() => parseYAMLDocuments('&a 1\n---\n*a')).toThrow(expect.objectContaining({ line: 3 }));
  expect(() => parseYAMLDocuments('1\n---\n2\n---\n3', { maxNodes: 2 })).toThrow(LimitError);
});

it('gives each tag of the caller its text, List or Map', () => {
  const text = 'a: &r !Ref 007\nb: !If [*r, !Ref x]\nc: !If { d: 1 }';
  const tags = { '!Ref': (name) => Map({ Ref: name }), '!If': (parts) => Map({ If: parts }) };
  const expected = {
    a: { Ref: '007' },
    b: { If: [{ Ref: '007' }, { Ref: 'x' }] },
    c: { If: { d: 1 } },
  };
  expect(toJS([parseYAML(text, { tags }), parseYAMLDocuments(text, { tags })])).toEqual([
    expected,
    [expected],
  ]);
  expect(() => parseYAML(text)).toThrow('option tags');
  expect(() => parseYAML(text, { tags: { ...tags, '!If': JSON.parse } })).toThrow(
    expect.objectContaining({ line: 2 }),
  );
});
