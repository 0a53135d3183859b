import { Temporal as OtherTemporal } from '@js-temporal/polyfill';
import { ObjectId } from 'bson';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import { DateTime } from 'luxon';
import moment from 'moment';
import { Temporal } from 'temporal-polyfill/implementation';
import * as varve from 'varve';
import { toCSV } from 'varve/csv';
import { deserialize, serialize } from 'varve/json';
import { toYAML } from 'varve/yaml';
import { afterEach, describe, expect, test, vi } from 'vitest';

const { compare, equals, hash, List, Map, merge, mergeDeep, Record, sortBy, uniq } = varve;

const day = (n) => `2020-01-${`${n}`.padStart(2, '0')}`;

const TEMPORALS = Object.entries({
  PlainDate: day,
  PlainDateTime: (n) => `${day(n)}T10:00`,
  PlainTime: (n) => `${day(n).slice(-2)}:00`,
  PlainYearMonth: (n) => `2020-${day(n).slice(-2)}`,
  PlainMonthDay: (n) => day(n).slice(5),
  Instant: (n) => `${day(n)}T00:00:00.000000001Z`,
  ZonedDateTime: (n) => `${day(n)}T10:00[Europe/Oslo]`,
  Duration: (n) => `P${n}M`,
});

class Version {
  constructor(n) {
    this.n = n;
  }
  static compare(a, b) {
    return a.n - b.n;
  }
}
class Beta extends Version {}

test.each([
  ['dayjs', (n) => dayjs(day(n))],
  ['Moment', (n) => moment(day(n))],
  ['Luxon', (n) => DateTime.fromISO(day(n))],
  ['Decimal', (n) => new Decimal(`1.0000000000000000000000${day(n).slice(-2)}`)],
  ['Decimal, 9 before 10', (n) => new Decimal(n)],
  ['Buffer', (n) => Buffer.of(n)],
  ['a static compare, with subclasses', (n) => new (n === 9 ? Beta : Version)(n)],
  ...TEMPORALS.map(([name, text]) => [
    name,
    (n) => (n === 9 ? OtherTemporal : Temporal)[name].from(text(n)),
  ]),
])('%s sorts', (_, make) => {
  const rows = [10, null, 2, 9].map((n) => ({ n, at: n && make(n) }));
  expect(sortBy(rows, 'at').map(({ n }) => n)).toEqual([2, 9, 10, null]);
  const sorted = List(rows.map(({ at }) => at)).sort();
  expect([...sorted].map((at) => rows.find((row) => row.at === at).n)).toEqual([2, 9, 10, null]);
  expect(compare(make(2), make(2))).toBe(0);
});

test('instances sort by class, with the invalid last in theirs, and before those with no order', () => {
  const unordered = new ObjectId();
  const [one, nan, early, invalid] = [
    new Decimal(1),
    new Decimal(Number.NaN),
    dayjs(0),
    dayjs('x'),
  ];
  const values = [unordered, nan, invalid, one, early, new Version(1), [0], null];
  const places = (sorted) => sorted.map((value) => values.indexOf(value));
  const sorted = sortBy(values);
  expect(places(sortBy(values.toReversed()))).toEqual(places(sorted));
  expect(sorted.indexOf(nan) - sorted.indexOf(one)).toBe(1);
  expect(sorted.indexOf(invalid) - sorted.indexOf(early)).toBe(1);
  expect(places([sorted[0], ...sorted.slice(-2)])).toEqual([6, 0, 7]);
});

test('a class that refuses to be a number has no order, but its other failures are seen', () => {
  const throwing = (error) =>
    class {
      valueOf() {
        throw error;
      }
    };
  const [Refusing, Broken] = [throwing(new TypeError('no number')), throwing(new Error('offline'))];
  expect(compare(new Refusing(), new Refusing())).toBe(0);
  expect(() => compare(new Broken(), new Broken())).toThrow('offline');
});

test('an order does not make instances equal', () => {
  expect(uniq([dayjs(0), dayjs(0), new Decimal(1), new Decimal(1)])).toHaveLength(4);
});

describe.each(TEMPORALS)('Temporal.%s', (name, text) => {
  const make = (n, from = Temporal) => from[name].from(text(n));
  afterEach(() => vi.unstubAllGlobals());

  test('is a value, in any polyfill', () => {
    expect(uniq([make(1), make(1), make(1, OtherTemporal), make(2), `${make(1)}`])).toHaveLength(3);
    expect(hash(make(1))).toBe(hash(make(1, OtherTemporal)));
    expect(Map([[make(1), 'found']]).get(make(1))).toBe('found');
  });

  test('is revived by the listed class, else the global one, else not at all', () => {
    const stored = serialize({ at: make(1) });
    vi.stubGlobal('Temporal', OtherTemporal);
    const { at } = deserialize(stored, { types: [Temporal[name]] });
    expect([at instanceof Temporal[name], equals(at, make(1))]).toEqual([true, true]);
    expect(deserialize(stored).at).toBeInstanceOf(OtherTemporal[name]);
    expect(() => deserialize(stored.replace(`${make(1)}`, 'x'))).toThrow(/well-formed/);
    vi.stubGlobal('Temporal', undefined);
    expect(() => deserialize(stored)).toThrow(
      expect.objectContaining({ name: 'FormatError', path: ['at'] }),
    );
  });

  test('is written as its text', () => {
    expect(toCSV([{ at: make(1) }])).toBe(`at\r\n${make(1)}\r\n`);
    expect(toYAML([make(1)])).toBe(toYAML([`${make(1)}`]));
  });
});

test("a stored moment outlives a change of its zone's rules", () => {
  const text =
    '{"varve":2,"value":["Temporal.ZonedDateTime","2020-01-01T10:00:00+05:00[Europe/Oslo]"]}';
  expect(`${deserialize(text, { types: [Temporal.ZonedDateTime] }).toInstant()}`).toBe(
    '2020-01-01T05:00:00Z',
  );
});

test('an instance that is handed over as a source gives its own fields', () => {
  class Row {
    id = 1;
    name = 'a';
    get label() {
      return 'no field';
    }
  }
  const fields = { id: 1, name: 'a' };
  expect(Map(new Row()).toObject()).toEqual(fields);
  expect(merge(Map({ x: 0 }), new Row()).toObject()).toEqual({ x: 0, ...fields });
  expect(mergeDeep({ id: 0 }, new Row())).toStrictEqual(fields);
  expect(Record({ id: 0, name: '' })(new Row()).toObject()).toEqual(fields);
  expect(toCSV([new Row()])).toBe('id,name\r\n1,a\r\n');
  expect(() => toCSV([{ row: new Row() }])).toThrow('got Row at [0].row');
  for (const opaque of [new Date(), Promise.resolve(), Temporal.PlainDate.from(day(1))]) {
    expect(() => Map(opaque)).toThrow(TypeError);
  }
});

test('value objects that are equal tie, whatever their valueOf says', () => {
  class Versioned {
    constructor(id, revision) {
      Object.assign(this, { id, revision });
    }
    equals = (other) => other.id === this.id;
    hashCode = () => this.id;
    valueOf() {
      return this.revision;
    }
  }
  expect(compare(new Versioned(1, 1), new Versioned(1, 2))).toBe(0);
});

test('an object that throws on unknown names is still read', () => {
  const env = new Proxy(
    { PORT: 1 },
    {
      get(target, key) {
        if (typeof key === 'symbol' || key === '$$typeof' || key in target) return target[key];
        throw new ReferenceError(key);
      },
    },
  );
  expect([varve.getIn(env, 'PORT'), varve.getIn(env, 'HOST', 'none')]).toEqual([1, 'none']);
  expect(mergeDeep({ a: 1 }, env)).toEqual({ a: 1, PORT: 1 });
});
