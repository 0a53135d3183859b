import { expectTypeOf, test } from 'vitest';
import { type List, Map, Record, safe } from '../index.js';

interface Session {
  user: { name: string; boss?: { name: string; length: number } | null };
  rows: { id: number }[];
  pair: [string, number];
  scores: { [name: string]: number };
  stock: Map<string, List<number>>;
  next?: Session;
}

declare const session: Session;
declare const payload: unknown;

test('steps are typed', () => {
  expectTypeOf(safe(session)()).toEqualTypeOf<Session>();
  expectTypeOf(safe(session).user.name()).toEqualTypeOf<string>();
  expectTypeOf(safe(session).user.boss.name()).toEqualTypeOf<string | undefined>();
  expectTypeOf(safe(session).user.boss.length(null)).toEqualTypeOf<number | null>();
  expectTypeOf(safe(session).rows[0].id(0)).toEqualTypeOf<number>();
  expectTypeOf(safe(session).pair[1]()).toEqualTypeOf<number>();
  expectTypeOf(safe(session).next.next.user.name()).toEqualTypeOf<string | undefined>();
  expectTypeOf(safe(Map({ a: Map({ b: 1 }) })).a.b()).toEqualTypeOf<number>();
  // @ts-expect-error A typo.
  safe(session).user.nmae();
  // @ts-expect-error There may be no boss.
  safe(session).user.boss.name() satisfies string;
});

test('the members of a function do not hide open keys', () => {
  expectTypeOf(safe(session).scores.name()).toEqualTypeOf<number | undefined>();
  expectTypeOf(safe(session).stock.length[0]()).toEqualTypeOf<number | undefined>();
  expectTypeOf(safe(payload).name.constructor.call()).toBeUnknown();
});

test('untyped data takes any step', () => {
  expectTypeOf(safe(payload).a?.b?.[0]?.(1)).toBeUnknown();
  expectTypeOf(safe(JSON.parse('')).a?.()).toBeUnknown();
  expectTypeOf(safe({}).a?.()).toBeUnknown();
});

test('a record has its fields and getters, but no methods', () => {
  class User extends Record({ name: '' }) {
    get initial(): string {
      return this.name.charAt(0);
    }
  }
  expectTypeOf(safe(new User()).name()).toEqualTypeOf<string>();
  expectTypeOf(safe(new User()).initial()).toEqualTypeOf<string>();
  // @ts-expect-error A method.
  safe(new User()).toJS();
});
