import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { thrownBy } from '../../test/collections.js';
import { List, Map, Record, Set, ValidationError } from '../index.js';

const Geo = Record({ lat: 0, lon: 9 }, 'Geo');
const Place = Record({ name: '', at: Geo() }, 'Place');

class User extends Record({ name: 'nobody', age: 0 }) {
  get initial() {
    return this.name[0];
  }
}

test('fields are frozen own properties, in the order of the defaults', () => {
  const geo = Geo({ lon: 2, lat: 1 });
  expect(JSON.stringify({ ...geo })).toBe('{"lat":1,"lon":2}');
  expect(JSON.stringify(geo)).toBe('{"lat":1,"lon":2}');
  expect(() => Object.assign(geo, { lat: 5 })).toThrow(TypeError);
});

test('a record is made from an object, pairs, a Map or a record', () => {
  const pairs = [['lat', 1]];
  const iterable = { [Symbol.iterator]: () => pairs.values() };
  for (const input of [{ lat: 1 }, pairs, iterable, Map(pairs), Record({ lat: 1 })()]) {
    expect({ ...new Geo(input) }).toEqual({ lat: 1, lon: 9 });
  }
  const geo = Geo();
  expect(Geo(geo)).toBe(geo);
  for (const input of [5, 'text', new Date()]) expect(() => Geo(input)).toThrow(TypeError);
  for (const defaults of [null, [], Map()]) expect(() => Record(defaults)).toThrow(TypeError);
});

test('a type does not follow later changes to its defaults', () => {
  const defaults = { a: 1 };
  const Type = Record(defaults);
  defaults.a = 2;
  expect(Type().a).toBe(1);
});

test('an unknown field is an error that names it', () => {
  const user = new User();
  const writes = [
    () => new User({ aeg: 3 }),
    () => new User(Map({ aeg: 3 })),
    () => user.set('aeg', 3),
    () => user.setIn(['aeg'], 3),
    () => user.update('aeg', () => 3),
  ];
  for (const error of writes.map(thrownBy)) {
    expect(error).toBeInstanceOf(ValidationError);
    expect(error).toMatchObject({ path: ['aeg'], message: expect.stringMatching(/User.*aeg/) });
  }
  expect([user.get('toString'), user.has('set')]).toEqual([undefined, false]);
});

test('an explicit undefined is stored, and delete brings the default back', () => {
  expect(Geo({ lon: undefined }).lon).toBeUndefined();
  expect(Geo().set('lon', undefined).get('lon', 'notSet')).toBeUndefined();
  expect(Geo({ lon: undefined }).delete('lon').lon).toBe(9);
});

test('a write that changes nothing returns the record', () => {
  const place = Place({ name: 'x' });
  const results = [place.set('name', 'x'), place.delete('at'), place.setIn('at.lat', 0)];
  results.push(place.set('at', { lat: 0 }));
  for (const result of results) expect(result).toBe(place);
});

test('a plain value replaces a nested record, rather than merging with it', () => {
  const place = Place({ at: { lat: 3 } });
  expect(place.set('at', { lon: 1 }).at.toJS()).toEqual({ lat: 0, lon: 1 });
});

test('where the default is a record, a plain value becomes one', () => {
  const places = [Place({ at: { lat: 3 } }), Place().set('at', Map({ lat: 3 }))];
  for (const { at } of places) {
    expect(at).toBeInstanceOf(Geo);
    expect({ ...at }).toEqual({ lat: 3, lon: 9 });
  }
  expect(Place({ at: null }).at).toBeNull();
});

test('an error in a nested record has the whole path', () => {
  expect(thrownBy(() => Place({ at: { lta: 3 } })).path).toEqual(['at', 'lta']);
  expect(thrownBy(() => List([Place()]).setIn('[0].at.lta', 3)).path).toEqual([0, 'at', 'lta']);
});

test('writes keep the subclass', () => {
  const user = new User({ name: 'Ann' });
  for (const next of [user.set('age', 1), user.set('age', 1).delete('age'), user.setIn('age', 2)]) {
    expect(next).toBeInstanceOf(User);
    expect([next.initial, next.dig('initial')]).toEqual(['A', 'A']);
  }
});

test('records are equal by type and contents', () => {
  const Twin = Record({ lat: 0, lon: 9 }, 'Geo');
  expect(Set([Geo({ lat: [1] }), Geo({ lat: [1] })]).size).toBe(1);
  for (const other of [Geo({ lat: 1 }), Twin(), Map({ ...Geo() }), { ...Geo() }]) {
    expect(Geo().equals(other)).toBe(false);
  }
});

test('text and the console show the name and the fields', () => {
  expect(`${new User()}`).toBe('User { name: "nobody", age: 0 }');
  for (let count = 0; count < 20; count++) {
    expect(inspect(Place())).toBe("Place { name: '', at: Geo { lat: 0, lon: 9 } }");
  }
});

test("a subclass's accessor cannot take a field's place, however often the type is used", () => {
  const Base = Record({ name: '' });
  class Shy extends Base {
    get name() {
      return 'hidden';
    }
    set name(_) {}
  }
  for (let use = 0; use < 40; use++) {
    expect(() => new Shy({ name: 'A' })).toThrow(/no getter or setter .* "name"/);
    expect(Base({ name: 'A' }).name).toBe('A');
  }
});

test('a nested record takes a Map that differs only in order', () => {
  const Outer = Record({ inner: Record({ ranks: Map() })() });
  const outer = Outer({ inner: { ranks: Map({ a: 1, b: 2 }) } });
  const ranks = Map({ b: 2, a: 1 });
  expect(outer.set('inner', { ranks }).inner.ranks).toBe(ranks);
  expect(outer.set('inner', { ranks: outer.inner.ranks })).toBe(outer);
});

test('a plain value is written over the default, not over the old record, at any depth', () => {
  const place = Place({ at: { lat: 1, lon: 2 } });
  expect(place.set('at', { lat: 3 }).at.toObject()).toEqual({ lat: 3, lon: 9 });
  let [deep, plain] = [Geo(), { lat: 1 }];
  for (let level = 1; level < 1000; level++) {
    [deep, plain] = [Record({ next: deep })(), { next: plain }];
  }
  const changed = deep.merge(plain);
  expect([changed === deep, changed.merge(plain) === changed]).toEqual([false, true]);
});
