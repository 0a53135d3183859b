/** Gives each parser valid text, whose meaning is known, and then a damaged copy of it. */
import assert from 'node:assert/strict';
import { equals, fromJS, PathError, path, pointer, toJS } from 'varve';
import { parseCSV, toCSV } from 'varve/csv';
import {
  deserialize,
  FormatError,
  parseJSON,
  parseJSONLines,
  serialize,
  stringifyJSON,
} from 'varve/json';
import { struct, t } from 'varve/struct';
import { parseForm, parsePairs } from 'varve/text';
import { parseYAMLDocuments, toYAML } from 'varve/yaml';
import { entries, json, key, mutated, storable, TYPES, text } from './data.js';
import { attempt } from './outcome.js';

export const pointerText = (keys) =>
  keys.map((token) => `/${token.replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');

/** RFC 6901's grammar. `undefined` for any other text. */
export function pointerKeys(source) {
  if (!/^(\/([^/~]|~[01])*)*$/.test(source)) return undefined;
  const unescaped = (token) => token.replace(/~./g, (pair) => (pair === '~0' ? '~' : '/'));
  return source.split('/').slice(1).map(unescaped);
}

/** `json` with one node replaced: damage that gets past the syntax check. */
function withNodeReplaced(random, source) {
  const tags = ['L', 'M', 'S', 'O', 'a', 'o', 'm', 's', 'Date', 'bigint', 'RegExp', 'URL'];
  let countdown = random.below(source.split(',').length * 2);
  return JSON.stringify(JSON.parse(source), (_, node) =>
    countdown-- === 0 ? random.pick([json(random, 2), random.pick(tags), 2 ** 32]) : node,
  );
}

const quoted = (cell) => `"${cell.replaceAll('"', '""')}"`;
const digits = (number, width) => `${number}`.padStart(width, '0');
const Cells = struct('Cells', { amount: t.number, day: t.date, done: t.boolean });

const Form = struct('Form', { notes: t.list(t.string), done: t.boolean });

const LOCALES = Object.entries({ 'en-US': '.', 'en-IN': '.', 'de-CH': '.', de: ',', fr: ',' }).map(
  ([locale, decimal]) => [new Intl.NumberFormat(locale), decimal],
);

/** `read(text, parse)` notes the text for the report, and parses it. */
const PARSERS = {
  path(random, read) {
    const keys = random.some(4, () => (random.chance(0.3) ? random.below(9) - 2 : key(random)));
    const valid = random.chance(0.5)
      ? path(keys).toString()
      : keys.map((step) => `[${JSON.stringify(step)}]`).join('');
    assert.deepEqual(read(valid, path).keys, keys);
    const damaged = mutated(random, valid);
    const { value, error } = attempt(() => read(damaged, path));
    if (value) assert.deepEqual(path(value.toString()).keys, value.keys);
    if (error instanceof PathError) assert(error.position >= 0 && error.position <= damaged.length);
  },

  pointer(random, read) {
    const keys = random.some(4, () => key(random));
    assert.deepEqual(read(pointerText(keys), pointer).keys, keys);
    const damaged = mutated(random, pointerText(keys)).slice(0, 1000);
    assert.deepEqual(attempt(() => read(damaged, pointer)).value?.keys, pointerKeys(damaged));
  },

  parseJSON(random, read) {
    const data = json(random);
    const valid = JSON.stringify(data, null, random.pick([0, 1, '\t']));
    assert.deepEqual(toJS(read(valid, parseJSON)), data);
    assert.deepEqual(toJS(parseJSON(Buffer.from(valid))), data);
    const damaged = mutated(random, valid);
    const ours = attempt(() => toJS(read(damaged, parseJSON)));
    const native = attempt(
      () => JSON.parse(damaged.replace(/^\ufeff/, '')),
      (error) => error instanceof SyntaxError,
    );
    if (native.error) assert(ours.error, 'Malformed JSON was accepted');
    else if (ours.error) assert.match(ours.error.message, /repeat|twice|number within|nesting/);
    else {
      const rounded = (_, node) => (typeof node === 'bigint' ? Number(node) : node);
      assert.equal(JSON.stringify(ours.value, rounded), JSON.stringify(native.value));
    }
  },

  parseJSONLines(random, read) {
    const data = random.some(3, () => json(random));
    const valid = data
      .map((value) => stringifyJSON(fromJS(value)))
      .join(random.pick(['\n', '\r\n\n']));
    assert.deepEqual(toJS(read(valid, parseJSONLines)), data);
    const { error } = attempt(() => read(mutated(random, valid), parseJSONLines));
    if (error instanceof FormatError) assert(error.line >= 1, 'The error names no line');
  },

  parseYAMLDocuments(random, read) {
    const data = random.some(3, () => ({ value: json(random) }));
    const valid = data.map((value) => `--- !Doc\n${toYAML(value)}`).join('');
    const parse = (source) => parseYAMLDocuments(source, { tags: { '!Doc': (value) => value } });
    assert.deepEqual(toJS(read(valid, parse)), data);
    attempt(() => read(mutated(random, valid), parse));
  },

  parseForm(random, read) {
    const notes = random.some(3, () => `x${text(random)}`.toWellFormed());
    const valid = `${new URLSearchParams(notes.map((note) => ['notes', note]))}`;
    const parse = (source) => parseForm(source, { struct: Form });
    assert.deepEqual(toJS(read(valid, parse)), { notes, done: false });
    attempt(() => read(mutated(random, valid), parse));
  },

  deserialize(random, read) {
    const revive = (source) => deserialize(source, { types: TYPES });
    const data = storable(random);
    const valid = serialize(data);
    assert(equals(read(valid, revive), data), 'The round trip changed the value');
    assert.equal(serialize(revive(valid)), valid);
    const damaged = random.pick([mutated, withNodeReplaced])(random, valid);
    const { value } = attempt(() => read(damaged, revive));
    assert(equals(revive(serialize(value)), value), 'What was read cannot be stored again');
  },

  parsePairs(random, read) {
    const pairs = [...new Map(entries(random, () => text(random)))].filter(
      (pair) => pair[0] !== '' && !pair.join().includes('\r'),
    );
    const spelled = (part) => (/^\w+$/.test(part) ? part : quoted(part.replaceAll('\\', '\\\\')));
    const valid = pairs.map((pair) => pair.map(spelled).join(': ')).join(random.pick([', ', '\n']));
    assert.deepEqual(toJS(read(valid, parsePairs)), Object.fromEntries(pairs));
    const { error } = attempt(() => read(mutated(random, valid), parsePairs));
    if (error instanceof FormatError) assert(error.line >= 1, 'The error names no line');
  },

  cells(random, read) {
    const [format, decimal] = random.pick(LOCALES);
    const amount = (random.below(10 ** random.below(13)) - 500) / random.pick([1, 100, 1000]);
    const date = { y: 1900 + random.below(200), m: 1 + random.below(12), d: 1 + random.below(31) };
    const day = new Date(Date.UTC(date.y, date.m - 1, date.d));
    const dateOrder = random.pick(['dmy', 'mdy', 'ymd']);
    const done = random.chance(0.5);
    const cells = [
      format.format(amount),
      [...dateOrder].map((part) => digits(date[part], 2)).join(random.pick([...'/.-'])),
      random.pick([`${done}`, `${done}`.toUpperCase()]),
    ];
    const asCSV = (options) =>
      read(`amount,day,done\n${cells.map(quoted)}`, (source) => parseCSV(source, options).first());
    const asPairs = (options) =>
      read(Cells.fields.map((name, at) => `${name}: ${quoted(cells[at])}`).join(), (source) =>
        parsePairs(source, options),
      );
    const convert = (options) => attempt(() => random.pick([asCSV, asPairs])(options)).value;
    const expected = day.getUTCDate() === date.d ? { amount, day, done } : undefined;
    assert.deepEqual(toJS(convert({ struct: Cells, decimal, dateOrder })), expected);
    const column = random.below(3);
    cells[column] = mutated(random, cells[column]);
    const row = convert(random.pick([{ struct: Cells }, { struct: Cells, decimal, dateOrder }]));
    if (row) assert(Number.isFinite(row.amount) && Number.isFinite(row.day.getTime()));
  },

  parseCSV(random, read) {
    const cell = () => `x${text(random).replace(/[\r\0]/g, '')}x`;
    const rows = Array.from({ length: 1 + random.below(3) }, () => ({ a: cell(), b: cell() }));
    const valid = toCSV(rows);
    assert.deepEqual(toJS(read(valid, (source) => parseCSV(source, { delimiter: ',' }))), rows);
    attempt(() => read(mutated(random, valid), parseCSV));
  },
};

export function fuzzParsers(random, note, caseNumber) {
  const names = Object.keys(PARSERS);
  const name = names[caseNumber % names.length];
  PARSERS[name](random, (source, parse) => {
    note(`${name} of ${JSON.stringify(source)}`);
    return parse(source);
  });
  return 1;
}
