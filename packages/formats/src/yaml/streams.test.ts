import { expect, it } from 'vitest';
import { LimitError, toJS } from '#core';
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
