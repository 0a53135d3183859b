import { expectTypeOf, test } from 'vitest';
import { getIn, type List, Map, Record, Set } from '#core';
import { desc } from '#query';
import { SortedMap } from '#sorted';
import { changedEntries, view } from './index.js';

interface Task {
  done: boolean;
  due: number;
  owner: string;
}

const tasks = Map<string, Task>();
const open = view<Task>().filter((task) => !task.done);

test('a view types its result', () => {
  expectTypeOf(open.sortBy('due', desc('owner')).list()(tasks)).toEqualTypeOf<List<Task>>();
  expectTypeOf(open.groupBy('owner').count()(SortedMap(tasks))).toEqualTypeOf<
    SortedMap<string, number>
  >();
  expectTypeOf(open.map((task) => task.due).sum((due) => due)(tasks)).toEqualTypeOf<number>();
  // @ts-expect-error: no such path
  open.sortBy('dew');
  // @ts-expect-error: the steps have an order
  open.sortBy('due').filter;
  // @ts-expect-error: these are no tasks
  open.count()(Map<string, number>());
});

test('so do changedEntries, and paths into a SortedMap', () => {
  for (const change of changedEntries(tasks, tasks)) {
    if (change.op !== 'remove') expectTypeOf(change.after).toEqualTypeOf<Task>();
  }
  const sorted = SortedMap(tasks).setIn(['a', 'due'], 1);
  expectTypeOf(getIn(sorted, 'a.due')).toEqualTypeOf<number | undefined>();
  expectTypeOf(sorted.take(1).at(0)).toEqualTypeOf<[string, Task] | undefined>();
});

test('using types the inputs, as the callbacks and the selector see them', () => {
  type Inputs = { users: Map<string, { name: string }>; hidden: Set<number>; search: string };
  const rows = view<Task, number>()
    .using<Inputs>()
    .filter((task, id, { hidden, search }) => !hidden.has(id) && task.owner.includes(search))
    .map((task, _, { users }) => {
      // @ts-expect-error: a lookup cannot be iterated
      users.size;
      // @ts-expect-error: its keys are strings
      users.get(1);
      return { due: task.due, owner: users.get(task.owner)?.name };
    })
    .sortBy('due');
  const inputs: Inputs = { users: Map(), hidden: Set(), search: '' };
  const byId = Map<number, Task>();
  expectTypeOf(rows.list('owner')(byId, inputs)).toEqualTypeOf<List<string | undefined>>();
  expectTypeOf(rows.list(({ due }) => due)(byId, inputs)).toEqualTypeOf<List<number>>();
  // @ts-expect-error: the inputs are missing
  rows.count()(byId);
  // @ts-expect-error: no such path
  rows.list('onwer');
  // @ts-expect-error: using comes first
  open.using<Inputs>();
  let reassigned = view<Task>();
  reassigned = reassigned.filter((task) => task.done);
  expectTypeOf([tasks].map(reassigned.count())).toEqualTypeOf<number[]>();
});

test('the order of a view may be chosen at run time', () => {
  const byChoice = (up: boolean, key: 'due' | 'owner') => open.sortBy(up ? key : desc(key));
  expectTypeOf(byChoice(true, 'due').list()(tasks)).toEqualTypeOf<List<Task>>();
  const orders = { soonest: 'due', latest: desc('due'), wrong: desc('dew') } as const;
  open.groupBy('owner').sortBy(orders['latest' as 'soonest' | 'latest']);
  // @ts-expect-error: no such path
  open.sortBy(orders['latest' as keyof typeof orders]);
});

test('of a Record, only the fields are inputs', () => {
  class Filters extends Record({ search: '', hidden: Set<string>() }) {
    get words(): string[] {
      return this.search.split(' ');
    }
  }
  const count = view<Task>()
    .using<Filters>()
    .filter((task, _, inputs) => {
      // @ts-expect-error: a getter is no field
      inputs.words;
      // @ts-expect-error: nor is a method
      inputs.get('search');
      return !inputs.hidden.has(task.owner) && task.owner.includes(inputs.search);
    })
    .count();
  expectTypeOf(count(tasks, new Filters())).toEqualTypeOf<number>();
});
