import { expectTypeOf, test } from 'vitest';
import { List, Map, type MapOf, Record, type Set } from '../index.js';

declare const text: string;
declare const counts: Map<string, number>;

test('making one', () => {
  expectTypeOf(Map()).toEqualTypeOf<Map<unknown, unknown>>();
  expectTypeOf(Map({})).toEqualTypeOf<Map<string, unknown>>();
  expectTypeOf(Map({ a: 1 })).toEqualTypeOf<MapOf<{ a: number }>>();
  expectTypeOf(Map({ 7: 1 })).toEqualTypeOf<MapOf<{ '7': number }>>();
  expectTypeOf(Map(Record({ a: 1 })())).toEqualTypeOf<MapOf<{ a: number }>>();
  expectTypeOf(Map([['a', 1]])).toEqualTypeOf<Map<string, number>>();
  expectTypeOf(Map(counts)).toEqualTypeOf<Map<string, number>>();
  expectTypeOf(Map(counts.toObject())).toEqualTypeOf<Map<string, number>>();
  expectTypeOf(Map({} as { [id: number]: string })).toEqualTypeOf<Map<string, string>>();
  expectTypeOf(Map<string, number>()).toEqualTypeOf<Map<string, number>>();
  expectTypeOf(Map<string, number>({})).toEqualTypeOf<Map<string, number>>();
  expectTypeOf(Map<string, number>({ a: 1 })).toEqualTypeOf<Map<string, number>>();
  // @ts-expect-error A wrong value.
  Map<string, number>({ a: 'x' });
  // @ts-expect-error No entries.
  Map([1, 2]);
  // @ts-expect-error Nor is text.
  Map('ab');
});

test('the type that is wanted guides a literal', () => {
  Map() satisfies Map<string, number>;
  Map({}) satisfies Map<string, number>;
  Map({ a: 1 }) satisfies Map<string, number>;
  Map({ a: List() }) satisfies Map<string, List<number>>;
  Map({ a: 'on' }) satisfies Map<string, 'on' | 'off'>;
  Map({ mode: 'on' }) satisfies MapOf<{ mode: 'on' | 'off' }>;
  Map({ user: null }) satisfies MapOf<{ user: string | null }>;
  Map<string, List<number>>({ a: List() });
  Map<{ ids: List<number> }>({ ids: List() });
  expectTypeOf(Map([1].map((id) => [id, text]))).toEqualTypeOf<Map<number, string>>();
  // @ts-expect-error A wrong value.
  Map({ a: 'x' }) satisfies Map<string, number>;
  // @ts-expect-error A missing key.
  Map({ a: 1 }) satisfies MapOf<{ a: number; b: number }>;
});

test('assignability', () => {
  const shaped = Map({ a: 1, b: 2 });
  shaped satisfies Map<string, number>;
  shaped satisfies MapOf<{ a: number | string; b: number }>;
  counts satisfies Map<string | number, unknown>;
  counts satisfies Iterable<[string, number]>;
  // @ts-expect-error Not narrower.
  counts satisfies Map<string, 1>;
  // @ts-expect-error Nor this.
  shaped satisfies MapOf<{ a: 1; b: number }>;
  // @ts-expect-error It may lack the key.
  counts satisfies MapOf<{ a: number }>;
  // @ts-expect-error Immer's `Draft` would turn it into a native Map.
  counts satisfies ReadonlyMap<unknown, unknown>;
  // @ts-expect-error The same.
  shaped satisfies ReadonlyMap<unknown, unknown>;
});

test('reads and writes', () => {
  expectTypeOf(counts.get('a')).toEqualTypeOf<number | undefined>();
  expectTypeOf(counts.get('a', null)).toEqualTypeOf<number | null>();
  // @ts-expect-error The type that is wanted must not become that of `notSet`.
  counts.get('a') satisfies number;
  // @ts-expect-error The same.
  counts.first() satisfies number;
  expectTypeOf(counts.set('a', 1).delete('b').clear()).toEqualTypeOf<Map<string, number>>();
  // @ts-expect-error A wrong value.
  counts.set('a', 'x');
  counts.update('a', 0, (count) => count + 1);
  // @ts-expect-error The count may be absent.
  counts.update('a', (count) => count + 1);
  counts.withMutations((draft) => draft.set('a', 1));
  // @ts-expect-error A wrong key.
  counts.withMutations((draft) => draft.set(1, 1));
});

test('transformations', () => {
  expectTypeOf(counts.map(String)).toEqualTypeOf<Map<string, string>>();
  expectTypeOf(counts.mapKeys((key) => key.length)).toEqualTypeOf<Map<number, number>>();
  expectTypeOf(counts.mapEntries(([k, v]) => [v, k])).toEqualTypeOf<Map<number, string>>();
  expectTypeOf(counts.filter((count) => count === 1)).toEqualTypeOf<Map<string, 1>>();
  expectTypeOf(counts.update((map) => map.size)).toEqualTypeOf<number>();
  expectTypeOf([...counts]).toEqualTypeOf<[string, number][]>();
});

test('each key of a literal has its own type', () => {
  const user = Map({ name: 'A', age: 1 });
  expectTypeOf(user.get('age')).toEqualTypeOf<number>();
  expectTypeOf(user.toObject()).toEqualTypeOf<{ name: string; age: number }>();
  expectTypeOf(user.set('age', 2).update('name', (name) => name.trim())).toEqualTypeOf(user);
  // @ts-expect-error A typo.
  user.get('aeg');
  // @ts-expect-error A typo.
  user.set('aeg', 2);
  // @ts-expect-error The type of another key.
  user.set('age', 'x');
  <K extends 'name' | 'age'>(key: K) => user.set(key, user.get(key));
});

test('only an optional key can go without changing the type', () => {
  const user = Map<{ name: string; nick?: string }>({ name: 'A' });
  expectTypeOf(user.delete('nick')).toEqualTypeOf(user);
  expectTypeOf(user.delete('name').get('name')).toEqualTypeOf<string | undefined>();
  expectTypeOf(user.deleteAll(['name']).get('name')).toEqualTypeOf<string | undefined>();
  expectTypeOf(user.clear().get('name')).toEqualTypeOf<string | undefined>();
  // @ts-expect-error A typo.
  user.delete('nmae');
});

test('a literal takes dynamic keys', () => {
  const scores = Map({ ann: 1, bo: 2 });
  expectTypeOf(scores.get(text)).toEqualTypeOf<number | undefined>();
  expectTypeOf(scores.get(text, null)).toEqualTypeOf<number | null>();
  scores.has(text);
  scores.set(text, 3).delete(text);
  scores.update(text, 0, (score) => score + 1);
  // @ts-expect-error A wrong value.
  scores.set(text, 'x');
});

test('narrowing', () => {
  (value: Map<string, number> | List<string> | string) => {
    if (value instanceof Map) expectTypeOf(value).toEqualTypeOf<Map<string, number>>();
    else expectTypeOf(value).toEqualTypeOf<List<string> | string>();
  };
  (value: MapOf<{ a: number }> | null) => {
    if (Map.isMap(value)) expectTypeOf(value).toEqualTypeOf<MapOf<{ a: number }>>();
    else expectTypeOf(value).toBeNull();
  };
  (value: unknown) => {
    if (value instanceof Map) expectTypeOf(value).toEqualTypeOf<Map<unknown, unknown>>();
  };
});

test('generic code', () => {
  <V>(value: V): Map<string, V> => Map({ a: value });
  <V>(object: { [key: string]: V }): Map<string, V> => Map(object);
  <K, V>(key: K, value: V): Map<K, V> => Map([[key, value]]).set(key, value);
  const valuesOf = <K, V>(map: Map<K, V>): V[] => [...map.values()];
  expectTypeOf(valuesOf(Map({ a: 1 }))).toEqualTypeOf<number[]>();
});

test('take and toSet drop the typed fields', () => {
  expectTypeOf(Map({ a: 1 }).take(0)).toEqualTypeOf<Map<'a', number>>();
  expectTypeOf(Map({ a: 1 }).toSet()).toEqualTypeOf<Set<number>>();
});
