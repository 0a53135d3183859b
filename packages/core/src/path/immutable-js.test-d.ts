import * as Immutable from 'immutable';
import { expectTypeOf, test } from 'vitest';
import {
  appendIn,
  each,
  fromJS,
  getIn,
  merge,
  mergeDeep,
  safe,
  selectIn,
  setIn,
  toJS,
} from '../index.js';

const root = {
  stock: Immutable.Map<string, Immutable.List<number>>(),
  shaped: Immutable.Map({ id: 1, name: 'a' }),
  point: Immutable.Record({ x: 0, label: '' })(),
  tags: Immutable.Set(['a']),
};

test('reads', () => {
  expectTypeOf(getIn(root, 'stock.pens[0]', null)).toEqualTypeOf<number | null>();
  expectTypeOf(getIn(root, 'shaped.id')).toEqualTypeOf<number>();
  expectTypeOf(getIn(root, 'point.label')).toEqualTypeOf<string>();
  expectTypeOf(getIn(root, 'tags.a')).toEqualTypeOf<string | undefined>();
  expectTypeOf(getIn(root, 'stock.pens.size')).toEqualTypeOf<undefined>();
  expectTypeOf(selectIn(root, ['stock', each, each])).toEqualTypeOf<number[]>();
  expectTypeOf(safe(root).point.x()).toEqualTypeOf<number>();
});

test('writes', () => {
  setIn(root, 'stock.pens[0]', 1);
  // @ts-expect-error A wrong value.
  setIn(root, 'stock.pens[0]', undefined);
  setIn(root, 'shaped.id', 1);
  // @ts-expect-error The type of another key.
  setIn(root, 'shaped.id', 'a');
  setIn(root, 'point.x', 1);
  // @ts-expect-error An unknown field.
  setIn(root, 'point.y', 1);
  appendIn(root, 'stock.pens', 1);
  // @ts-expect-error A wrong item.
  appendIn(root, 'stock.pens', 'x');
});

test('toJS converts them, and fromJS leaves them', () => {
  expectTypeOf(toJS(root.stock).pens).toEqualTypeOf<number[] | undefined>();
  expectTypeOf(toJS(root.point)).toEqualTypeOf<{ x: number; label: string }>();
  expectTypeOf(toJS(root.tags)).toEqualTypeOf<string[]>();
  expectTypeOf(fromJS(root.stock)).toEqualTypeOf<typeof root.stock>();
});

test('merges keep their type, and check the sources', () => {
  const counts = Immutable.Map<string, number>();
  expectTypeOf(merge(counts, { a: 1 }, counts, [['b', 2]])).toEqualTypeOf<typeof counts>();
  expectTypeOf(mergeDeep(counts, { a: 1 })).toEqualTypeOf<typeof counts>();
  // @ts-expect-error A wrong value.
  merge(counts, { a: 'x' });
  // @ts-expect-error The same.
  mergeDeep(counts, { a: 'x' });
  merge(new Map<string, number>(), { a: 1 });
  mergeDeep(new Map<string, number>(), { a: 1 });
  merge(Immutable.List([1]), [2]);
  merge(root.tags, ['b']);
  merge(Immutable.List<[string, number]>(), [['a', 1]]);
  // @ts-expect-error A wrong item.
  merge(Immutable.List([1]), ['x']);
  // @ts-expect-error A list has no keys.
  merge(Immutable.List([1]), { 0: 1 });
  mergeDeep(root.shaped, { id: 2 });

  class Pin extends Immutable.Record({ x: 0, at: { lat: 0, lon: 0 } }) {
    moved() {}
  }
  expectTypeOf(mergeDeep(new Pin(), { x: 1, at: { lat: 1 } })).toEqualTypeOf<Pin>();
  // @ts-expect-error An unknown field.
  mergeDeep(new Pin(), { y: 1 });
  expectTypeOf(
    mergeDeep({ pin: new Pin(), counts }, { pin: { x: 1 }, counts: { a: 1 } }),
  ).toEqualTypeOf<{
    pin: Pin;
    counts: typeof counts;
  }>();
});
