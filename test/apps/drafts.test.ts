import { configureStore, createSlice } from '@reduxjs/toolkit';
import Immutable from 'immutable';
import { derived, getIn, List, Map, memoize, produce, uniqBy, ValidationError, view } from 'varve';
import { serializableCheck } from 'varve/state';
import { struct, t } from 'varve/struct';
import { expect, test } from 'vitest';
import { createStore } from 'zustand/vanilla';

test("inside a Redux Toolkit reducer, none of Immer's drafts is left in a collection", () => {
  const slice = createSlice({
    name: 'notes',
    initialState: {
      form: { tags: ['a'] },
      saved: Map(),
      log: List(),
      rows: [{ id: 1 }],
      kept: List(),
    },
    reducers: {
      saved: (state) =>
        produce(state, (draft) => {
          draft.form.title = 'first';
          draft.saved.set('a', draft.form);
          draft.kept = draft.rows.filter(Boolean);
        }),
      logged(state) {
        state.log = produce(state.log, (log) => void log.push({ form: state.form }));
      },
    },
  });
  const store = configureStore({
    reducer: slice.reducer,
    middleware: (defaults) => defaults({ serializableCheck }),
  });
  store.dispatch(slice.actions.saved());
  store.dispatch(slice.actions.logged());
  const form = { tags: ['a'], title: 'first' };
  expect(JSON.stringify(store.getState())).toBe(
    JSON.stringify({
      form,
      saved: { a: form },
      log: [{ form }],
      rows: [{ id: 1 }],
      kept: [{ id: 1 }],
    }),
  );
});

test('as a Zustand updater', () => {
  const store = createStore((set) => ({
    rows: List([{ id: 1 }, { id: 1 }]),
    tidy: () =>
      set(
        produce((draft) => {
          draft.rows = uniqBy(draft.rows, 'id');
        }),
      ),
  }));
  store.getState().tidy();
  expect(store.getState().rows.toArray()).toEqual([{ id: 1 }]);
});

test('a struct is checked once, at the end', () => {
  let checks = 0;
  const validate = ({ from, to }) => ++checks && from > to && 'backwards';
  const Range = struct(
    'Range',
    { from: t.number, to: t.number, tags: t.list(t.string) },
    { validate },
  );
  const Plan = struct('Plan', { ranges: t.list(Range) });
  const base = new Plan({ ranges: [{ from: 1, to: 2, tags: ['a'] }] });
  checks = 0;
  const moved = produce(
    base,
    ({ ranges: [range] }) => void Object.assign(range, { from: 8, to: 9 }),
  );
  expect([moved.ranges.get(0).from, checks]).toEqual([8, 1]);
  expect(() => produce(base, ({ ranges }) => void ranges[0].tags.push(1))).toThrow(ValidationError);

  const copied = produce(base, (draft) => {
    draft.ranges.push(new Range({ from: 3, to: 4, tags: draft.ranges[0].tags }), {
      from: 5,
      to: 6,
      tags: [],
    });
    draft.ranges = new Plan({ ranges: draft.ranges }).ranges;
  });
  expect(copied.ranges.every((range) => range instanceof Range)).toBe(true);
  expect(copied.toJS().ranges.map(({ tags }) => tags)).toEqual([['a'], ['a'], []]);
});

test('a draft inside a collection of Immutable.js is finished', () => {
  const base = { user: { name: 'Ada' } };
  const { held } = produce(base, (draft) => {
    draft.held = Immutable.Map({ all: Immutable.Set([draft.user]) });
  });
  expect(held.get('all').first()).toBe(base.user);
});

test('no cache keeps a draft', () => {
  const base = { user: { name: 'Ada' } };
  const [userOf, nameOf] = [memoize((state) => state.user), derived((user) => user.name)];
  produce(base, (draft) => {
    userOf(draft).name = `${nameOf(draft.user)}!`;
    expect(nameOf(draft.user)).toBe('Ada!');
  });
  expect(userOf(base)).toBe(base.user);
});

test("a write to a struct's extra leaves the base alone", () => {
  const base = struct('Open', {}, { unknownKeys: 'keep' }).parse({ more: { n: 1 } });
  const next = produce(base, (draft) => {
    getIn(draft, 'more').n = 2;
  });
  expect([getIn(base, 'more.n'), getIn(next, 'more.n')]).toEqual([1, 2]);
});

test('a view asks for the current value of a draft', () => {
  expect(() => produce(Map(), view().count())).toThrow('current(draft)');
});
