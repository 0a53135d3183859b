import { LIBRARIES } from '../contenders/index.js';
import { contest } from '../harness/contest.js';
import { KEY_KINDS, range } from '../harness/data.js';
import { webhookEvents } from '../harness/payloads.js';

export const title = 'Drafts';
export const about =
  'For one `freeze`, or one `produce` with the same recipe in each library. In the store, varve holds the entities in a ' +
  'Map and the others in an object. Immer freezes its results, as it does by default.';

export const contenders = {
  ...LIBRARIES,
  "Immer's freeze": async () => (await import('immer')).freeze,
};

const LIBRARY_CALLS = {
  varve: ({ produce }) => produce,
  Immer: (call) => call,
  Mutative: (call) => call,
};

function onPlainData(name, load, recipe) {
  return contest(
    'produce on plain data',
    name,
    { load, digest: (results) => JSON.stringify(results.at(-1)) },
    Object.fromEntries(
      Object.entries(LIBRARY_CALLS).map(([contender, pick]) => [
        contender,
        (library, states) => () => states.map((state) => pick(library)(state, recipe)),
      ]),
    ),
  );
}

const smallState = (n) => ({
  user: { name: 'Ada', settings: { theme: 'dark', size: n } },
  todos: range(10, (id) => ({ id, title: `Task ${id}`, done: false })),
  filter: 'all',
});

const ENTITIES = 10_000;
const EDITS = 20;

function entities() {
  const ids = KEY_KINDS.UUID(ENTITIES);
  const byId = Object.fromEntries(ids.map((id) => [id, { id, title: 'Task', done: false }]));
  return { byId, edited: range(EDITS, (n) => ids[n * 499]) };
}

function toggling(produce, initial, ids, entityOf) {
  let state = produce({ filter: 'all', entities: initial }, () => {});
  return () => {
    for (const id of ids) {
      state = produce(state, (draft) => {
        const entity = entityOf(draft.entities, id);
        entity.done = !entity.done;
      });
    }
    return state;
  };
}

const onObject = (produce, { byId, edited }) =>
  toggling(produce, byId, edited, (all, id) => all[id]);

const LIST_LENGTH = 5000;
const MIDDLE = LIST_LENGTH / 2;

const SEARCHES = {
  find(draft) {
    const todo = draft.todos.find(({ id }) => id === MIDDLE);
    todo.done = !todo.done;
  },
  filter(draft) {
    draft.todos = draft.todos.filter(({ id }) => id !== MIDDLE);
  },
};

/** Immer always searches an array, which an earlier call has frozen, as in a store. */
function searching(name, holder) {
  const recipe = SEARCHES[name];
  const from = (produce, todos) => {
    const state = produce({ todos }, () => {});
    return () => produce(state, recipe);
  };
  return contest(
    'produce, searching 5,000 items',
    `${name} in ${holder}`,
    {
      load: () => range(LIST_LENGTH, (id) => ({ id, title: `Task ${id}`, done: false })),
      operations: () => 1,
      digest: (state) => JSON.stringify(state),
    },
    {
      varve: ({ produce, List }, todos) => from(produce, holder === 'a List' ? List(todos) : todos),
      Immer: from,
    },
  );
}

export const cases = [
  onPlainData(
    'a small state',
    () => range(200, smallState),
    (draft) => {
      draft.user.settings.theme = 'light';
      draft.todos[3].done = true;
      draft.todos.push({ id: 10, title: 'New', done: false });
    },
  ),
  onPlainData(
    'webhooks',
    () => webhookEvents().issues,
    (draft) => {
      draft.issue.title = 'Renamed';
      draft.issue.user.login = 'ada';
      draft.repository.open_issues++;
    },
  ),
  contest(
    'produce on a store',
    '10,000 entities',
    { load: entities, operations: () => EDITS, digest: ({ filter }) => filter },
    {
      varve: ({ produce, Map }, { byId, edited }) =>
        toggling(produce, Map(byId), edited, (all, id) => all.get(id)),
      Immer: onObject,
      Mutative: onObject,
    },
  ),
  contest(
    'freeze, deeply',
    'webhooks',
    {
      load: () => webhookEvents().issues,
      fresh: (payloads) => JSON.parse(JSON.stringify(payloads)),
      digest: (payloads) => payloads.map(({ issue }) => Object.isFrozen(issue.user)),
    },
    {
      varve:
        ({ freeze }) =>
        (payloads) =>
          payloads.map((payload) => freeze(payload)),
      "Immer's freeze": (freeze) => (payloads) => payloads.map((payload) => freeze(payload, true)),
    },
  ),
  ...Object.keys(SEARCHES).flatMap((name) => [
    searching(name, 'an array'),
    searching(name, 'a List'),
  ]),
];
