import { checkFunction, quickReaderOf } from '#core';
import { orderingOf } from '#query';
import { groupsOf } from './grouped.js';
import type { Plan, Step } from './plan.js';
import { selectorFor } from './selector.js';
import { countOf, listOf, sumOf, type TallyOf } from './tallies.js';
import type { View } from './types.js';

function ends(plan: Plan): object {
  const end = (tallyOf: TallyOf, more?: Partial<Plan>): unknown =>
    selectorFor({ ...plan, ...more }, plan.groupOf ? groupsOf(tallyOf) : tallyOf);
  return {
    list: (selector?: unknown) =>
      end(listOf(plan.orderings), {
        pick: selector === undefined ? selector : quickReaderOf(selector),
      }),
    count: () => end(countOf, { orderings: [] }),
    sum: (selector: unknown) => end(sumOf, { orderings: [], readAddend: quickReaderOf(selector) }),
  };
}

function sortable(plan: Plan): object {
  return {
    ...ends(plan),
    sortBy: (...selectors: unknown[]) =>
      ends({ ...plan, orderings: (selectors.length ? selectors : [[]]).map(orderingOf) }),
  };
}

function open(plan: Plan): object {
  const then = (isFilter: boolean, call: Step): object =>
    open({ ...plan, steps: [...plan.steps, { isFilter, call: checkFunction(call) }] });
  return {
    ...sortable(plan),
    using() {
      if (plan.usesInputs || plan.steps.length > 0) {
        throw new TypeError('Expected using to be the first step of a view');
      }
      return open({ ...plan, usesInputs: true });
    },
    filter: (test: Step) => then(true, test),
    map: (mapper: Step) => then(false, mapper),
    groupBy(...selectors: unknown[]) {
      if (selectors.length !== 1) throw new TypeError('Expected exactly one selector');
      return sortable({ ...plan, groupOf: quickReaderOf(selectors[0]) });
    },
  };
}

/**
 * Starts a selector over a Map or SortedMap with values `T`, which works only on what has changed
 * since its last call: O(k log n) for k changes. Its result is what the eager calls would give.
 */
export function view<T, Key = unknown>(): View<T, Key> {
  const plan: Plan = {
    usesInputs: false,
    steps: [],
    groupOf: undefined,
    orderings: [],
    readAddend: undefined,
    pick: undefined,
  };
  return open(plan) as View<T, Key>;
}
