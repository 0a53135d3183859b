import { expectTypeOf, test } from 'vitest';
import { deleteIn, type FromJS, type GetIn, getIn, type Map, merge, mergeDeep, setIn } from '#core';
import { struct, t } from '../index.js';

interface Entity {
  id: string;
  rev: number;
}

test('a helper that is generic in its state goes by the constraint', () => {
  function helper<T extends Entity>(state: T, part: Partial<T>, map: Map<string, T>) {
    const results: T[] = [
      setIn(state, ['rev'], 1),
      setIn(state, 'rev', 1),
      deleteIn(state, 'rev'),
      merge(state, { rev: 1 }),
      merge(state, part),
      mergeDeep(state, { rev: 1 }),
    ];
    const id: string = getIn(state, 'id');
    const asReleased: GetIn<T, 'id'> = getIn(state, 'id');
    const maps: Map<string, T>[] = [map.mergeIn([id], part), map.mergeIn([id], { rev: 1 })];
    // @ts-expect-error: a number belongs there
    setIn(state, ['rev'], 'one');
    // @ts-expect-error: there is no such key
    setIn(state, ['rve'], 1);
    // @ts-expect-error: a number belongs there
    merge(state, { rev: 'one' });
    // @ts-expect-error: it is text
    const wrong: number = getIn(state, 'id');
    return { results, asReleased, maps, wrong };
  }
  expectTypeOf(helper<Entity>).returns.toHaveProperty('results');
});

test('a union of Maps can be read and written', () => {
  type State = { id: string; kind: 'open' } | { id: string; kind: 'blocked'; why: string };
  const state = {} as FromJS<State>;
  expectTypeOf(state.get('kind')).toEqualTypeOf<'open' | 'blocked'>();
  expectTypeOf(state.set('id', 'x')).toEqualTypeOf<FromJS<State>>();
  expectTypeOf(state.update('id', (id) => id.trim())).toEqualTypeOf<FromJS<State>>();
  // @ts-expect-error: only one member has it
  state.get('why');
  // @ts-expect-error: only one member takes it
  state.set('kind', 'open');
});

test('so can a union of structs', () => {
  class Ping extends struct('Ping', { id: t.string, type: t.oneOf('ping') }) {}
  class Paid extends struct('Paid', { id: t.string, type: t.oneOf('paid'), sum: t.number }) {}
  const event = {} as Ping | Paid;
  expectTypeOf(event.get('type')).toEqualTypeOf<'ping' | 'paid'>();
  expectTypeOf(event.getIn('sum')).toEqualTypeOf<number | undefined>();
  expectTypeOf([
    event.set('id', 'x'),
    event.update('id', (id) => id.trim()),
    event.setIn(['id'], 'x'),
    event.updateIn(['id'], (id) => id.trim()),
    event.merge({ id: 'x' }),
  ]).toEqualTypeOf<(Ping | Paid)[]>();
  // @ts-expect-error: text belongs there
  event.set('id', 1);
});
