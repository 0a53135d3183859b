import { expectTypeOf, test } from 'vitest';
import { getter, Map } from '../index.js';

test('a getter has the types of getIn, for any root', () => {
  const name = getter('users[0].name');
  expectTypeOf(name({ users: [{ name: 'Ada' }] })).toEqualTypeOf<string | undefined>();
  expectTypeOf(name({ users: [{ name: 'Ada' }] }, 0)).toEqualTypeOf<string | number>();
  expectTypeOf(name(null as unknown)).toBeUnknown();
  expectTypeOf(getter(['n'])(Map({ n: 1 }))).toEqualTypeOf<number>();
});
