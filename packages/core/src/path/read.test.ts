import { runInNewContext } from 'node:vm';
import Immutable from 'immutable';
import { describe, expect, test } from 'vitest';
import { RESERVED_KEYS, thrownBy } from '../../test/hostile.js';
import {
  dig,
  each,
  fetchIn,
  fromJS,
  getIn,
  hasIn,
  List,
  PathError,
  Map as PMap,
  Set as PSet,
  Record,
  safe,
  selectIn,
  VarveError,
  valueType,
} from '../index.js';

const NONE = Symbol('none');
const navigate = (root, keys) => keys.reduce((place, key) => place[key], safe(root));

function expectFound(root, keys, value) {
  expect(getIn(root, keys, NONE)).toBe(value);
  expect(hasIn(root, keys)).toBe(true);
  expect(dig(root, ...keys)).toBe(value);
  expect(fetchIn(root, keys)).toBe(value);
  expect(selectIn(root, keys)).toEqual([value]);
}

function expectAbsent(root, keys) {
  expect(getIn(root, keys, NONE)).toBe(NONE);
  expect(hasIn(root, keys)).toBe(false);
  expect(dig(root, ...keys)).toBeUndefined();
  expect(() => fetchIn(root, keys)).toThrow(PathError);
  expect(selectIn(root, keys)).toEqual([]);
}

const ODD_KEYS = [null, undefined, true, {}, ['a'], Object.create(null), Symbol('a'), 1n, 0.5];

describe.each([
  ['object', (fields) => fields],
  ['object without a prototype', (fields) => Object.assign(Object.create(null), fields)],
  ['object of another realm', runInNewContext('(fields) => ({ ...fields })')],
  ['native Map', (fields) => new Map(Object.entries(fields))],
  ['native Map of another realm', runInNewContext('(fields) => new Map(Object.entries(fields))')],
  ['Map', PMap],
  ['Record', (fields) => Record(fields)()],
  ['Immutable.js Map', Immutable.Map],
  ['Immutable.js OrderedMap', Immutable.OrderedMap],
  ['Immutable.js Record', (fields) => Immutable.Record(fields)()],
])('reading a keyed container: %s', (_, make) => {
  const root = make({ a: make({ b: 1 }), nil: null, unset: undefined, text: 'abc', 7: 'seven' });

  test('finds what is stored, even null and undefined', () => {
    expectFound(root, [], root);
    expectFound(root, ['a', 'b'], 1);
    expectFound(root, ['nil'], null);
    expectFound(root, ['unset'], undefined);
    expectFound(root, [7], 'seven');
    expectFound(root, ['7'], 'seven');
  });

  test('stops at leaves', () => {
    for (const key of ['nil', 'unset', 'text', 'missing']) {
      expectAbsent(root, [key, 0]);
      expectAbsent(root, [key, 'length']);
    }
  });

  test('sees no method, no internals and no odd key', () => {
    for (const key of [...RESERVED_KEYS, ...ODD_KEYS, 'data', '_root', '07']) {
      expectAbsent(root, [key]);
    }
  });
});

describe.each([
  ['array', (items) => items],
  ['array of another realm', runInNewContext('(items) => [...items]')],
  ['List', List],
  ['Immutable.js List', Immutable.List],
  ['Immutable.js Stack', Immutable.Stack],
])('reading a list: %s', (_, make) => {
  const list = make(['x', undefined, 'z']);

  test('takes indexes in both spellings, from both ends', () => {
    for (const key of [0, -0, '0', -3, '-3']) expectFound(list, [key], 'x');
    for (const key of [2, '2', -1, '-1']) expectFound(list, [key], 'z');
    expectFound(list, [1], undefined);
  });

  test('sees only its items', () => {
    const near = [3, -4, 2 ** 32, Number.NaN, Infinity, '', ' 1', '01', '-0', '1.0', '1e0', [0]];
    for (const key of [...near, ...RESERVED_KEYS, ...ODD_KEYS]) expectAbsent(list, [key]);
  });
});

test.each([
  ['native Map', (entries) => new Map(entries)],
  ['Map', PMap],
  ['Immutable.js Map', Immutable.Map],
])('in a %s, the exact key comes before its other spelling', (_, make) => {
  const map = make([[7, 'number'], ...Object.entries({ 7: 'text' }), [8, 'eight']]);
  expectFound(map, [7], 'number');
  expectFound(map, ['7'], 'text');
  expectFound(map, ['8'], 'eight');
});

test.each([
  ['native Set', (members) => new Set(members)],
  ['Set', PSet],
  ['Immutable.js Set', Immutable.Set],
])('a %s is read by member', (_, make) => {
  const set = make(['a', 7]);
  expectFound(set, ['a'], 'a');
  expectFound(set, ['7'], 7);
  for (const key of [0, 'size', 'has']) expectAbsent(set, [key]);
});

test('a path crosses any mix of containers', () => {
  const inner = Immutable.Map({ c: Record({ d: null })({ d: new Map([['e', 1]]) }) });
  expectFound({ a: List([PMap([[[1, 2], [inner]]])]) }, ['a', 0, [1, 2], 0, 'c', 'd', 'e'], 1);
});

test.each(RESERVED_KEYS)('an own key named %s is data', (key) => {
  const data = JSON.parse(`{"${key}":true,"n":1}`);
  for (const root of [data, fromJS(data), Record(data)()]) {
    expectFound(root, [key], true);
    expectFound(root, ['n'], 1);
  }
});

test('a leaf at the root has no children', () => {
  for (const root of [null, undefined, 1, 'text', () => {}]) {
    expectFound(root, [], root);
    expectAbsent(root, ['length']);
  }
});

test('text is always parsed, and an argument of dig never', () => {
  const root = { 'u.id': 1, u: { id: 2 } };
  expect([getIn(root, 'u.id'), getIn(root, '["u.id"]'), dig(root, 'u.id')]).toEqual([2, 1, 1]);
  expect(dig(root, ['u', 'id'])).toBeUndefined();
});

test('a wildcard in a single read is a TypeError, whatever the data', () => {
  for (const root of [{ a: [1] }, {}, null, { a: new Headers() }]) {
    for (const read of [getIn, hasIn, fetchIn]) {
      expect(() => read(root, ['a', each])).toThrow(TypeError);
    }
  }
});

describe('class instances', () => {
  class Base {
    get inherited() {
      return this.own;
    }
    get hidden() {
      return 1;
    }
  }
  class Account extends Base {
    own = { n: 1 };
    #secret = 2;
    get shown() {
      return this.#secret;
    }
    hidden() {}
    set sink(_) {}
  }

  test('show own properties and getters, and nothing else', () => {
    const account = new Account();
    expectFound({ account }, ['account', 'own', 'n'], 1);
    expectFound(account, ['shown'], 2);
    expectFound(account, ['inherited', 'n'], 1);
    for (const key of ['hidden', 'sink', ...RESERVED_KEYS]) expectAbsent(account, [key]);
  });

  test('include built-ins, of any realm', () => {
    expectFound(new URL('https://example.com/?q=1'), ['searchParams', 'q'], '1');
    expectFound(new Error('lost', { cause: { code: 4 } }), ['cause', 'code'], 4);
    expectAbsent(new Date(0), ['getTime']);
    expectAbsent(runInNewContext('new (class {})()'), ['__proto__']);
  });

  test('Headers and its kind are read through has and get', () => {
    const response = new Response(null, { headers: { 'X-Id': '5' } });
    expectFound(response, ['headers', 'x-ID'], '5');
    for (const key of ['other', 'get', 'no name', '', 'é€', Symbol('s')]) {
      expectAbsent(response.headers, [key]);
    }
    const form = new FormData();
    form.set('7', 'x');
    expectFound(form, [7], 'x');
  });

  test('has and get in plain data are not called', () => {
    expectAbsent({ has: () => true, get: () => 1 }, ['a']);
  });

  test("a Record's subclass shows its getters", () => {
    class User extends Record({ name: 'Ada' }) {
      get initial() {
        return this.name[0];
      }
      greet() {}
    }
    expectFound(new User(), ['initial'], 'A');
    expectAbsent(new User(), ['greet']);
  });
});

describe('fetchIn', () => {
  const root = { a: { list: [1], text: 'secret', nil: null } };

  test.each([
    ['a.b.c', ['a', 'b'], 'Cannot reach b at a: the key is missing'],
    ['x', ['x'], 'Cannot reach x at the root: the key is missing'],
    ['a.list[3]', ['a', 'list', 3], 'Cannot reach [3] at a.list: the key is missing'],
    ['a.text.x', ['a', 'text', 'x'], 'Cannot reach x at a.text: expected a container, got string'],
    ['a.nil.x.y', ['a', 'nil', 'x'], 'Cannot reach x at a.nil: expected a container, got null'],
  ])('names the step at which %s fails', (text, path, message) => {
    for (const data of [root, fromJS(root)]) {
      const error = thrownBy(() => fetchIn(data, text));
      expect(error).toBeInstanceOf(VarveError);
      expect(error).toMatchObject({ name: 'PathError', path, message });
    }
  });

  test('keeps the message short for a huge key', () => {
    const key = 'k'.repeat(100_000);
    expect(thrownBy(() => fetchIn({ [key]: {} }, [key, key])).message.length).toBeLessThan(400);
  });
});

describe('safe', () => {
  test('steps by property and ends with a call', () => {
    const data = { a: { b: [5, null] } };
    for (const root of [data, fromJS(data), Immutable.fromJS(data)]) {
      expect(safe(root)()).toBe(root);
      expect(safe(root).a.b[0]()).toBe(5);
      expect(safe(root).a.b[-1]('none')).toBeNull();
      expect(safe(root).a.x.y[3]()).toBeUndefined();
      expect(safe(root).a.b[0].c('none')).toBe('none');
    }
  });

  test("takes a function's own names for keys", () => {
    for (const key of ['name', 'call', 'apply', 'caller', 'arguments', ...RESERVED_KEYS]) {
      expect(navigate({ [key]: 1 }, [key])()).toBe(1);
      expect(navigate({}, [key])(NONE)).toBe(NONE);
    }
  });

  test('is no thenable', async () => {
    const place = await safe(JSON.parse('{"then":1,"a":2}'));
    expect(place.a()).toBe(2);
  });

  test('refuses assignment', () => {
    expect(() => {
      safe({ a: 1 }).a = 2;
    }).toThrow(TypeError);
  });
});

test("a registered class's has and get are a lookup only if it is a leaf", () => {
  const read = (options) => {
    class Table {
      field = 'own';
      has() {
        return true;
      }
      get() {
        return 'looked up';
      }
    }
    valueType(Table, options);
    return getIn(new Table(), 'field');
  };
  expect([read({}), read({ toData: String })]).toEqual(['own', 'looked up']);
});
