import { expectTypeOf, test } from 'vitest';
import { getIn, List, Map, Record, type RecordOf, setIn } from '../index.js';

const Geo = Record({ lat: 0, lng: 0 });
const Place = Record({ name: '', at: Geo() });
type Geo = ReturnType<typeof Geo>;

class User extends Record({ name: '', age: 0, tags: List<string>(), home: Place() }) {
  get initial(): string {
    return this.name.charAt(0);
  }

  rename(name: string): this {
    return this.set('name', name).update('age', (age) => age + 1);
  }

  move(lat: number): this {
    // @ts-expect-error A typo.
    this.setIn('home.at.lta', lat);
    return this.setIn('home.at.lat', lat).updateIn(['tags'], (tags) => tags.push('moved'));
  }

  latitude(): number {
    return this.getIn('home.at.lat');
  }

  override toString(): string {
    return `${this.initial} ${super.toString()}`;
  }
}

declare const text: string;
const user = new User({ name: 'A' });

test('making one', () => {
  expectTypeOf(Geo({ lat: 1 })).toEqualTypeOf<RecordOf<{ lat: number; lng: number }>>();
  expectTypeOf(new Geo(Map({ lat: 1 })).lat).toEqualTypeOf<number>();
  // @ts-expect-error An unknown field.
  Record({ age: 0 })({ aeg: 3 });
  // @ts-expect-error A wrong value.
  new User({ age: 'old' });
  // @ts-expect-error Fields are read-only.
  user.age = 1;
});

test('a plain value becomes a nested Record', () => {
  expectTypeOf(Place({ at: { lat: 3 } }).at).toEqualTypeOf<Geo>();
  user.set('home', { at: { lat: 3 } }).setIn('home.at', { lng: 1 });
  // @ts-expect-error A typo inside.
  Place({ at: { lta: 3 } });
  const Trip = Record<{ to: Geo | null }>({ to: null });
  Trip({ to: Geo() });
  // @ts-expect-error The default is no Record, so this would stay plain.
  Trip({ to: { lat: 3 } });
});

test('writes are checked, and keep the subclass', () => {
  expectTypeOf(user.set('age', 1).delete('name').rename('B')).toEqualTypeOf<User>();
  expectTypeOf(user.setIn('tags[0]', 'a').deleteIn('tags[0]')).toEqualTypeOf<User>();
  expectTypeOf(setIn({ user }, 'user.age', 1).user).toEqualTypeOf<User>();
  // @ts-expect-error A typo.
  user.set('aeg', 1);
  // @ts-expect-error A wrong value.
  user.set('age', 'old');
  // @ts-expect-error A wrong result.
  user.update('age', String);
  // @ts-expect-error A wrong value, from an outer root.
  setIn({ user }, 'user.age', 'old');
});

test('getters can be read, and not written', () => {
  expectTypeOf(user.getIn('initial')).toEqualTypeOf<string>();
  expectTypeOf(user.dig('home', 'at')).toEqualTypeOf<Geo>();
  expectTypeOf(getIn({ user }, 'user.initial')).toEqualTypeOf<string>();
  expectTypeOf(getIn(user, 'rename')).toEqualTypeOf<undefined>();
  // @ts-expect-error A getter.
  setIn(user, 'initial', 'B');
  // @ts-expect-error A getter.
  user.setIn('initial', 'B');
});

test('dynamic and generic keys', () => {
  expectTypeOf(Geo().get(text)).toEqualTypeOf<number | undefined>();
  expectTypeOf(Geo().get(text, null)).toEqualTypeOf<number | null>();
  expectTypeOf(user.getIn(text)).toBeUnknown();
  Geo().set(text, 1);
  // @ts-expect-error No field holds text.
  Geo().set(text, 'x');
  // @ts-expect-error A typo.
  Geo().get('lta');
  <K extends 'name' | 'age'>(key: K) => user.set(key, user.get(key));
  <V>(box: RecordOf<{ item: V }>, item: V): V => box.set('item', item).setIn('item', item).item;
});

test('a field hides the method of its name', () => {
  class Odd extends Record({ size: 0, get: '', merge: false }) {
    grow(): this {
      return this.set('size', this.size + 1);
    }

    override toString(): string {
      return this.get;
    }
  }
  const odd = new Odd().grow();
  expectTypeOf(odd.get).toEqualTypeOf<string>();
  expectTypeOf(odd.merge).toEqualTypeOf<boolean>();
  expectTypeOf(getIn(odd, 'get')).toEqualTypeOf<string>();
  expectTypeOf(setIn(odd, 'size', 1)).toEqualTypeOf<Odd>();
  // @ts-expect-error It is a field.
  odd.get('size');
});

test('assignability', () => {
  const place = Place();
  user satisfies Readonly<{ name: string }>;
  place.at satisfies RecordOf<{ lat: number | null; lng: number }>;
  // @ts-expect-error Other fields.
  place satisfies Geo;
  // @ts-expect-error A plain object is no Record.
  ({ lat: 0, lng: 0 }) satisfies Geo;
});

test('narrowing', () => {
  (value: User | Geo | string) => {
    if (value instanceof User) expectTypeOf(value).toEqualTypeOf<User>();
    else if (value instanceof Geo) expectTypeOf(value).toEqualTypeOf<Geo>();
  };
  (value: User | List<number>) => {
    if (Record.isRecord(value)) expectTypeOf(value).toEqualTypeOf<User>();
    else expectTypeOf(value).toEqualTypeOf<List<number>>();
  };
  (value: unknown) => {
    if (value instanceof Record) expectTypeOf(value.get('a')).toBeUnknown();
  };
});

test('the built-in Record type still works', () => {
  expectTypeOf<Record<'a', number>>().toEqualTypeOf<{ a: number }>();
});
