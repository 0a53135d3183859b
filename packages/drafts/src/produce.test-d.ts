import { expectTypeOf, test } from 'vitest';
import { fromJS, List, type Map, Record, Set } from '#core';
import { castDraft, current, type Draft, original, produce } from './index.js';

class Todo extends Record({ title: '', tags: List<string>() }) {
  get initial(): string {
    return this.title.charAt(0);
  }
}

interface State {
  readonly ids: readonly number[];
  readonly todos: List<Todo>;
  readonly byId: Map<string, Todo>;
  readonly seen: Set<string>;
}

declare const state: State;

test('readonly goes, and leaves stay', () => {
  expectTypeOf<Draft<{ readonly a: readonly number[]; readonly at: Date }>>().toEqualTypeOf<{
    a: number[];
    at: Date;
  }>();
  expectTypeOf<Draft<readonly [1, { readonly b: 2 }]>>().toEqualTypeOf<[1, { b: 2 }]>();
  expectTypeOf<Draft<unknown>>().toEqualTypeOf<unknown>();
});

test('a recipe writes as it would to plain data', () => {
  const next = produce(state, (draft) => {
    draft.ids.push(1);
    draft.todos.push(new Todo());
    draft.todos = draft.todos.filter((todo) => todo.initial);
    draft.todos[0] = castDraft(new Todo());
    draft.byId.set('a', new Todo());
    draft.seen = new globalThis.Set(['a']);
    draft.seen = castDraft(Set(['a']));
    for (const todo of draft.byId.values()) {
      todo.title += todo.tags.pop();
      // @ts-expect-error: a getter
      todo.initial = 'a';
      // @ts-expect-error: it would change nothing
      todo.set('title', 'a');
    }
    expectTypeOf(current(draft.todos)).toEqualTypeOf<List<Todo>>();
    expectTypeOf(current(draft).byId).toEqualTypeOf<Map<string, Todo>>();
  });
  expectTypeOf(next).toEqualTypeOf<State>();
  // @ts-expect-error: a recipe returns nothing, or a state
  produce(state, (draft) => draft.ids.push(1));
  // @ts-expect-error: nor may it be async
  produce(state, async () => {});
  produce(fromJS({ n: 1, rows: [{ id: 'a' }] }), (draft) => {
    draft
      .set('n', draft.get('n') + 1)
      .get('rows')[0]
      ?.set('id', 'b');
  });
});

test('generic and recursive code type-checks', () => {
  function bump<T extends { readonly rev: number }>(one: T, all: T[], map: Map<string, T>) {
    const changed: T = produce(one, (draft) => void draft.rev++);
    const longer: T[] = produce(all, (draft) => void draft.push(one));
    return [changed, longer, produce(map, (draft) => void draft.set('a', one))];
  }
  expectTypeOf(bump).toBeFunction();
  type Json = number | readonly Json[] | { readonly [key: string]: Json };
  const next = produce({} as { json: Json }, (draft) => {
    draft.json = [1];
  });
  expectTypeOf(next.json).toEqualTypeOf<Json>();
});

test('generic code may annotate its draft with the type of the base', () => {
  const enqueue = <T>(queue: T[], x: T) =>
    produce(queue, (d: T[]) => {
      d.push(x);
    });
  const add = <T>(box: { items: T[] }, x: T) =>
    produce(box, (d: { items: T[] }) => void d.items.push(x));
  expectTypeOf(enqueue([1], 2)).toEqualTypeOf<number[]>();
  expectTypeOf(add({ items: ['a'] }, 'b')).toEqualTypeOf<{ items: string[] }>();
  // @ts-expect-error: not the type of the base
  produce([1], (d: string[]) => void d.push('a'));
});

test('original gives the type of the base', () => {
  produce(state, (draft) => {
    expectTypeOf(original(draft.todos)).toEqualTypeOf<List<Todo>>();
  });
});

test('a recipe alone learns its state from where it is used, or from its parameter', () => {
  const setState = (next: State | ((old: State) => State)) => next;
  setState(produce((draft) => void draft.ids.push(1)));
  const reducer = produce<State, [id: number]>((draft, id) => void draft.ids.push(id));
  expectTypeOf(reducer(state, 1)).toEqualTypeOf<State>();
  const annotated = produce((draft: Draft<State>, id: number) => void draft.ids.push(id));
  expectTypeOf(annotated(state, 1)).toEqualTypeOf<State>();
});
