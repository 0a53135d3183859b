import { expectTypeOf, test } from 'vitest';
import { getIn, type List, Map } from '#core';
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
