import { expectTypeOf, test } from 'vitest';
import {
  concatLists,
  fromJS,
  List,
  merge,
  mergeDeep,
  mergeDeepIn,
  mergeDeepWith,
  mergeIn,
  mergeWith,
  Map as PMap,
  Record,
} from '../index.js';

declare const base: { a: number; b: string; c?: boolean };
declare const settings: { ui: { theme: string; size: number }; tags: string[]; at: Date };

test('merge on objects is exact', () => {
  expectTypeOf(merge(base, { b: 1, d: 'x' })).toEqualTypeOf<{
    a: number;
    b: number;
    c?: boolean;
    d: string;
  }>();
  expectTypeOf(merge(base, { c: 1 }, null, { a: 'x' })).toEqualTypeOf<{
    a: string;
    b: string;
    c: number;
  }>();
  expectTypeOf(merge(base, {} as { a?: null; e?: 1 })).toEqualTypeOf<{
    a: number | null;
    b: string;
    c?: boolean;
    e?: 1;
  }>();
  expectTypeOf(merge(base, {} as Partial<typeof base>)).toEqualTypeOf<typeof base>();
  expectTypeOf(merge(base, ...([] as { d: 1 }[])).d).toEqualTypeOf<1 | undefined>();
  expectTypeOf(merge(base, PMap({ d: 1 })).d).toEqualTypeOf<number>();
  expectTypeOf(merge({} as unknown, { a: 1 })).toBeUnknown();
  const counts = {} as { [name: string]: number };
  expectTypeOf(merge(counts, counts)).toEqualTypeOf<typeof counts>();
  // @ts-expect-error a number is no container
  merge(5, {});
  // @ts-expect-error nor is it a source
  merge(base, 5);
});

test("mergeWith has the resolver's result", () => {
  const merged = mergeWith((old, next) => `${old + next}`, { a: 1, b: 2 }, { b: 3, c: 4 });
  expectTypeOf(merged).toEqualTypeOf<{ a: number; b: string; c: number }>();
});

test('mergeDeep on objects is exact', () => {
  expectTypeOf(mergeDeep(settings, { ui: { size: 2 } })).toEqualTypeOf<typeof settings>();
  expectTypeOf(
    mergeDeep(settings, { ui: { size: 'L', dense: 1 }, tags: [1], at: undefined }),
  ).toEqualTypeOf<{
    ui: { theme: string; size: string; dense: number };
    tags: number[];
    at: Date;
  }>();
  expectTypeOf(mergeDeep(settings, { ui: null }).ui).toEqualTypeOf<null>();
  expectTypeOf(mergeDeepWith(concatLists, settings, { tags: ['x'] })).toEqualTypeOf<
    typeof settings
  >();
});

test('optional keys and index signatures give every type that may result', () => {
  const maybe = {} as { a?: { x: number } };
  expectTypeOf(mergeDeep(maybe, { a: { y: 1 } }).a).toEqualTypeOf<
    { y: number } | { x: number; y: number }
  >();
  const texts = {} as { [key: string]: string };
  expectTypeOf(merge({ a: 1 }, texts).a).toEqualTypeOf<number | string>();
  expectTypeOf(mergeDeep({ a: 1 }, texts).a).toEqualTypeOf<number | string>();
  expectTypeOf(merge({} as { [key: string]: number }, texts).any).toEqualTypeOf<
    number | string | undefined
  >();
});

test('a Map keeps its type, or widens', () => {
  const counts = PMap<string, number>();
  expectTypeOf(counts.merge({ a: 1 }, counts, [['b', 2]])).toEqualTypeOf<typeof counts>();
  expectTypeOf(counts.merge({ a: 'x' })).toEqualTypeOf<PMap<string, number | string>>();
  expectTypeOf(counts.mergeWith((a, b) => a + b, counts)).toEqualTypeOf<typeof counts>();
  expectTypeOf(merge(counts, { a: 1 })).toEqualTypeOf<typeof counts>();
  expectTypeOf(mergeWith((a, b) => a + b, counts, counts)).toEqualTypeOf<typeof counts>();
  // @ts-expect-error the function keeps the target's type
  merge(counts, { a: 'x' });

  const state = fromJS({ ui: { size: 1, theme: 'dark' }, rows: [{ id: 1 }] });
  expectTypeOf(state.mergeDeep({ ui: { size: 2 }, rows: [{ id: 2 }] })).toEqualTypeOf<
    typeof state
  >();
  expectTypeOf(state.mergeDeep({ other: 1 })).toEqualTypeOf<PMap<unknown, unknown>>();
  // @ts-expect-error wrong value
  mergeDeep(state, { ui: { size: 'L' } });
});

test('a Record keeps its class, and takes only its fields', () => {
  const Geo = Record({ lat: 0, lon: 0 });
  class Pin extends Record({ name: '', at: Geo() }) {
    get label() {
      return this.name;
    }
  }
  const pin = new Pin();
  expectTypeOf(pin.merge({ name: 'x' }, pin)).toEqualTypeOf<Pin>();
  expectTypeOf(pin.mergeDeep({ at: { lat: 1 } })).toEqualTypeOf<Pin>();
  expectTypeOf(merge(pin, { name: 'x' })).toEqualTypeOf<Pin>();
  // @ts-expect-error unknown field
  pin.merge({ name: 'x', nmae: 'x' });
  // @ts-expect-error wrong value
  mergeDeep(pin, { at: { lat: 'x' } });
});

test('a merge at a path is checked', () => {
  expectTypeOf(mergeIn(settings, 'ui', { size: 2 })).toEqualTypeOf<typeof settings>();
  const list = List([settings]);
  expectTypeOf(list.mergeDeepIn([0], { ui: { size: 2 } })).toEqualTypeOf<typeof list>();
  // @ts-expect-error wrong key
  mergeIn(settings, 'iu', {});
  // @ts-expect-error wrong value
  mergeDeepIn(settings, ['ui'], { size: 'L' });
  // @ts-expect-error a shallow merge would drop the theme
  list.mergeIn([0], { ui: { size: 2 } });
});
