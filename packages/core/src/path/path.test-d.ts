import { expectTypeOf, test } from 'vitest';
import { each, getIn, type Path, path, pointer, selectIn, setIn } from '../index.js';

declare const state: { rows: { id: number }[] };
declare const text: string;

test('text is parsed as it is at run time', () => {
  expectTypeOf(path('').keys).toEqualTypeOf<readonly []>();
  expectTypeOf(path('a.b[0]').keys).toEqualTypeOf<readonly ['a', 'b', 0]>();
  expectTypeOf(path('[0][-1].2').keys).toEqualTypeOf<readonly [0, -1, '2']>();
  expectTypeOf(path('Jobs[clearance]').keys).toEqualTypeOf<readonly ['Jobs', 'clearance']>();
  expectTypeOf(path('m[x.y].z').keys).toEqualTypeOf<readonly ['m', 'x.y', 'z']>();
  expectTypeOf(path(`a['x]']["y.z"][""]`).keys).toEqualTypeOf<readonly ['a', 'x]', 'y.z', '']>();
  expectTypeOf(path('[007][1.5][-0]').keys).toEqualTypeOf<readonly ['007', '1.5', '-0']>();
});

test('what the types cannot parse is left to run time', () => {
  expectTypeOf(path(text)).toEqualTypeOf<Path>();
  expectTypeOf(path('a[0[1')).toEqualTypeOf<Path>();
  expectTypeOf(path('a..b')).toEqualTypeOf<Path>();
  expectTypeOf(path('a[]')).toEqualTypeOf<Path>();
  expectTypeOf(path('a["\\n"]')).toEqualTypeOf<Path>();
  // @ts-expect-error A number is no path.
  path(1);
});

test('a parsed path keeps its types', () => {
  const id = path('rows[0].id');
  id satisfies Path;
  expectTypeOf(getIn(state, path(id))).toEqualTypeOf<number | undefined>();
  expectTypeOf(selectIn(state, path(['rows', each, 'id']))).toEqualTypeOf<number[]>();
  setIn(state, id, 1);
  // @ts-expect-error A wrong value.
  setIn(state, id, 'x');
  // @ts-expect-error A typo.
  setIn(state, path('rows[0].di'), 1);
});

test('so does a pointer', () => {
  expectTypeOf(pointer('/rows/0/id').keys).toEqualTypeOf<readonly ['rows', '0', 'id']>();
  expectTypeOf(pointer('/a~1b').keys).toEqualTypeOf<readonly string[]>();
  expectTypeOf(getIn(state, pointer(text))).toBeUnknown();
  setIn(state, pointer('/rows/0/id'), 1);
  // @ts-expect-error A wrong value.
  setIn(state, pointer('/rows/0/id'), 'x');
});
