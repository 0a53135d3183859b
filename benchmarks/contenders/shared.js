// varve and Immutable.js have the same method names, so they get the same adapters.

export function methodMap(make, tuple) {
  return {
    from: (entries) => make(entries),
    get: (map, key) => map.get(key),
    set: (map, key, value) => map.set(key, value),
    remove: (map, key) => map.delete(key),
    forEach: (map, visit) => map.forEach(visit),
    merge: (map, other) => map.merge(other),
    size: (map) => map.size,
    tuple,
  };
}

export function methodList(make) {
  return {
    from: (items) => make(items),
    get: (list, index) => list.get(index),
    set: (list, index, item) => list.set(index, item),
    push: (list, item) => list.push(item),
    insert: (list, index, item) => list.insert(index, item),
    remove: (list, index) => list.delete(index),
    concat: (list, other) => list.concat(other),
  };
}

export function methodStore(fromJS) {
  return {
    from: (state) => fromJS(state),
    toggle: (state, id) => state.updateIn(['entities', id, 'done'], (done) => !done),
    insert: (state, entity) => state.setIn(['entities', entity.id], fromJS(entity)),
    remove: (state, id) => state.deleteIn(['entities', id]),
    isDone: (state, id) => state.getIn(['entities', id, 'done']),
    countDone: (state) => state.get('entities').count((entity) => entity.get('done')),
  };
}

export const plainSelectors = {
  isDone: (state, id) => state.entities[id]?.done,
  countDone(state) {
    let done = 0;
    for (const entity of Object.values(state.entities)) if (entity.done) done++;
    return done;
  },
};

/** For the libraries that let a recipe change a draft. */
export function draftStore(produce) {
  return {
    ...plainSelectors,
    from: (state) => produce(state, () => {}),
    toggle: (state, id) =>
      produce(state, ({ entities }) => {
        entities[id].done = !entities[id].done;
      }),
    insert: (state, entity) =>
      produce(state, ({ entities }) => {
        entities[entity.id] = entity;
      }),
    remove: (state, id) =>
      produce(state, ({ entities }) => {
        delete entities[id];
      }),
  };
}

/** The same checks on a GitHub issue, in the words of any schema library. */
export function issueSchema({
  object,
  string,
  integer,
  boolean,
  list,
  nullable,
  optional,
  oneOf,
  tagged,
}) {
  const account = object({
    login: string,
    id: integer,
    url: string,
    type: string,
    site_admin: boolean,
  });
  const label = object({ id: integer, name: string, color: string, default: boolean });
  const issue = object({
    id: integer,
    number: integer,
    title: string,
    body: nullable(string),
    state: optional(oneOf('open', 'closed')),
    comments: integer,
    created_at: string,
    user: account,
    labels: optional(list(label)),
    assignees: list(account),
  });
  const repository = object({ id: integer, full_name: string, private: boolean, owner: account });
  return {
    event: object({ action: string, issue, repository, sender: account }),
    lists: object({
      id: integer,
      tags: list(string),
      scores: list(integer),
      labels: list(label),
      owner: account,
    }),
    union: tagged(
      Array.from({ length: 8 }, (_, n) =>
        object({ type: oneOf(`kind${n}`), id: integer, [`field${n}`]: string, active: boolean }),
      ),
    ),
    flat: object({
      id: integer,
      name: string,
      email: string,
      age: integer,
      active: boolean,
      city: string,
      score: integer,
      role: oneOf('admin', 'user'),
    }),
  };
}
