import { dump } from 'js-yaml';
import { data, drawn, json } from '../inputs.js';

const YAML_TEXTS = [
  'base: &base { timeout: 1000 }\ntest:\n  <<: *base\n  name: db\n',
  'country: no\nzip: 012\nday: 2020-01-01\n200: ok\nbig: 9007199254740993\nnone: ~\n',
  '%YAML 1.1\n---\ncountry: no\nzip: 012\n',
  '# Notes\nkept: |\n  one\n  two\nfolded: >\n  one\n  two\n',
  'set: !!set { a, b }\nbytes: !!binary AQI=\nat: !!timestamp 2025-04-13\n',
  'a: 1\na: 2\n',
  '',
];
const JSON_TEXTS = ['9007199254740993', '{"2":1,"1":2}', '[1e3,-0,1.50]', '{"a":1,"a":2}', '[1,'];

function saved(text, form) {
  if (form === 'text') return text;
  if (form === 'CRLF') return text.replaceAll('\n', '\r\n');
  return form === 'utf8' ? Buffer.from(text) : Buffer.from(`\ufeff${text}`, 'utf16le');
}

const documents = drawn(120, (r) => ({
  value: json(r),
  indent: r.pick([0, 2]),
  form: r.pick(['text', 'CRLF', 'utf8', 'utf16le']),
}));

export default function ({ varve: v, struct: { struct, t }, json: j, yaml, xml, text }, compare) {
  compare('readers', documents, {
    parseJSON: ({ value, indent, form }) =>
      j.parseJSON(saved(JSON.stringify(value, null, indent), form)),
    parseJSONLines: ({ value, form }) =>
      j.parseJSONLines(saved(`${JSON.stringify(value)}\n\n[1]\n`, form)),
    parseYAML: ({ value, form }) => yaml.parseYAML(saved(dump(value), form)),
    parseYAMLDocuments: ({ value, form }) =>
      yaml.parseYAMLDocuments(saved(`${dump(value)}---\na: 1\n`, form)),
  });
  compare('readers', JSON_TEXTS, { 'JSON texts': (source) => j.parseJSON(source) });
  compare('readers', YAML_TEXTS, { 'YAML texts': (source) => yaml.parseYAML(source) });

  const Note = struct('Note', { body: t.unknown, draft: t.transient(t.optional(t.string)) });
  const values = drawn(120, (r) => (r.chance(0.5) ? json(r) : data(r)));
  for (const [kind, convert] of [
    ['plain data', (value) => value],
    ['collections', (value) => v.fromJS({ value, set: new Set(Object.keys(value)) })],
    ['a struct', (body) => Note.parse({ body, draft: 'hidden' })],
  ]) {
    compare(`writers of ${kind}`, values, {
      stringifyJSON: (value) => [0, 2].map((indent) => j.stringifyJSON(convert(value), { indent })),
      serialize: (value) => j.serialize(convert(value)),
      deserialize: (value) => j.deserialize(j.serialize(convert(value)), { types: [Note] }),
      toYAML: (value) => yaml.toYAML(convert(value)),
      toXML: (value) => [xml.toXML(convert(value)), xml.toXML([convert(value)], { root: 'all' })],
      pretty: (value) => text.pretty(convert(value)),
    });
  }
}
