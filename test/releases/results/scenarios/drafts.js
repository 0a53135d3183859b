import { changed } from '../describe.js';
import { data, drawn, json, NAMES, once, pathInto, times } from '../inputs.js';

const STATE_KINDS = ['plain', 'collections', 'sorted', 'Records', 'structs', 'classes'];

const RECIPES = {
  nothing() {},
  'the same value'(d) {
    d.user.name = `${d.user.name}`;
  },
  'a nested field'(d, { name }) {
    d.user.name = name;
    d.user.visits += 1;
  },
  'an invalid field'(d) {
    d.user.visits = 'many';
  },
  'delete a field'(d) {
    delete d.user.visits;
  },
  'an item'(d, { at }) {
    if (d.todos[at]) d.todos[at].done = !d.todos[at].done;
  },
  'a found item'(d, { name }) {
    d.todos.find((todo) => todo.title === name)?.tags.push('found');
  },
  'every item'(d) {
    for (const todo of d.todos) todo.done = true;
  },
  'push, then change'(d, { name }) {
    d.todos.push({ id: 1000, title: name, done: false, tags: [] });
    d.todos.at(-1).done = true;
  },
  'both ends'(d, { name }) {
    d.log.unshift(name, 'first');
    d.log.push(`${d.log.shift()} ${d.log.pop()}`);
  },
  'move an item'(d, { at }) {
    d.todos.splice(1, 0, ...d.todos.splice(at, 2));
  },
  swap(d, { at }) {
    if (d.todos[at]) [d.todos[0], d.todos[at]] = [d.todos[at], d.todos[0]];
  },
  sort(d) {
    d.todos.sort((a, b) => a.title.length - b.title.length);
    d.log.reverse();
  },
  truncate(d, { at }) {
    d.todos.length = Math.min(d.todos.length, at);
  },
  'assign a filter'(d) {
    d.todos = d.todos.filter((todo) => !todo.done);
  },
  'assign a spread'(d, { name }) {
    d.log = [...d.log, name];
  },
  'a Map'(d, { name, at }) {
    d.scores.set(name, (d.scores.get(name) ?? 0) + 1);
    d.scores.delete(NAMES[at % NAMES.length]);
  },
  "a Map's values"(d, { name }) {
    for (const [key, user] of d.users) if (key >= name) user.visits++;
  },
  'a Set'(d, { name }) {
    if (!d.selected.delete(name)) d.selected.add(name);
  },
  'assign a Set'(d, { name }) {
    d.selected = new Set([...d.selected].filter((member) => member !== name));
  },
  clear(d) {
    d.scores.clear();
    d.selected.clear();
  },
  reads(d, { name }) {
    const titles = d.todos.slice(0, 3).map((todo) => todo.title);
    d.log.push(`${[titles, d.log.indexOf(name), d.scores.size, Object.keys(d.user), 'log' in d]}`);
  },
};

const inputs = drawn(90, (r, index) => {
  const user = (name) => ({ name, visits: r.below(5) });
  const todos = times(r.pick([0, 1, 3, 8, 40, 70]), (id) => ({
    id,
    title: r.pick(NAMES),
    done: r.chance(0.4),
    tags: r.some(2, () => r.pick(NAMES)),
  }));
  return {
    kind: STATE_KINDS[index % STATE_KINDS.length],
    name: r.pick(NAMES),
    at: r.below(todos.length + 1),
    steps: times(5, () => r.pick(Object.keys(RECIPES))),
    user: user(r.pick(NAMES)),
    users: r.some(5, () => user(r.pick(NAMES))),
    log: r.some(40, () => r.pick(NAMES)),
    todos,
  };
});

export default function ({ varve: v, struct: s }, compare) {
  const types = once(() => {
    const { struct, t } = s;
    const User = struct('User', { name: t.string, visits: t.optional(t.integer, 0) });
    const tags = t.list(t.string);
    const Todo = struct('Todo', { id: t.integer, title: t.string, done: t.boolean, tags });
    class Model {}
    v.valueType(Model);
    return {
      UserRecord: v.Record({ name: '', visits: 0 }, 'UserRecord'),
      TodoRecord: v.Record({ id: 0, title: '', done: false, tags: null }, 'TodoRecord'),
      model: (fields) => Object.assign(new Model(), fields),
      State: struct('State', {
        user: User,
        users: t.map(User),
        todos: t.list(Todo),
        log: tags,
        scores: t.map(t.integer),
        selected: t.set(t.string),
      }),
    };
  });

  function stateOf(input) {
    const { UserRecord, TodoRecord, model, State } = types();
    const same = (value) => value;
    const { kind } = input;
    const asUser = { Records: UserRecord, classes: model }[kind] ?? same;
    const asTodo = { Records: TodoRecord, classes: model }[kind] ?? same;
    const native = [same, (entries) => new Map(entries), (members) => new Set(members)];
    const sorted = [v.List, v.SortedMap, v.SortedSet];
    const [list, map, set] = { plain: native, sorted }[kind] ?? [v.List, v.Map, v.Set];
    const state = {
      user: asUser(input.user),
      users: map(input.users.map((user) => [user.name, asUser(user)])),
      todos: list(input.todos.map((todo) => asTodo({ ...todo, tags: list(todo.tags) }))),
      log: list(input.log),
      scores: map(input.log.map((name, index) => [name, index])),
      selected: set(input.log.slice(0, 4)),
    };
    return kind === 'structs' ? State.parse(state) : state;
  }

  const by = (recipe) => (input) => {
    const base = stateOf(input);
    const outcome = changed(base, () => v.produce(base, (draft) => recipe(draft, input)));
    const old = new Set(base.todos);
    return { ...outcome, sharedTodos: [...outcome.after.todos].map((todo) => +old.has(todo)) };
  };

  compare('produce', inputs, {
    ...Object.fromEntries(Object.entries(RECIPES).map(([name, recipe]) => [name, by(recipe)])),
    'several steps': by((d, input) => {
      for (const step of input.steps) RECIPES[step](d, input);
    }),
    castDraft: by((d, { name }) => {
      d.log = v.castDraft(v.List([name]));
    }),
    'a replacement': by((d) => ({ todos: d.todos, user: d.user })),
    'a leaf as the base': ({ at }) => v.produce(at, (n) => n + 1),
    'a nested produce': by((d) => {
      d.user = v.produce(d.user, (user) => void user.visits++);
    }),
    'a reducer': (input) => v.produce(RECIPES['a Map'])(stateOf(input), input),
    current(input) {
      const seen = [];
      v.produce(stateOf(input), (d) => {
        for (const step of ['an item', 'a Map', 'every item']) {
          RECIPES[step](d, input);
          seen.push(v.current(d));
        }
      });
      return seen;
    },
    'queries on a draft': by((d) => {
      d.todos = v.sortBy(v.uniqBy(d.todos, 'title'), 'title');
      d.log.push(`${v.getIn(d, 'todos[0].title')} ${v.equals(d.user, v.current(d.user))}`);
    }),
  });

  const writes = drawn(200, (r) => {
    const root = data(r);
    return { root, keys: pathInto(r, root), value: r.pick([1, 'text', json(r)]) };
  });
  const at = (write) => (input) =>
    changed(input.root, (root) =>
      v.produce(root, (d) => {
        const parent = input.keys.slice(0, -1).reduce((step, key) => step[key], d);
        write(parent, input.keys.at(-1), input.value);
      }),
    );
  compare('produce on any data', writes, {
    assign: at(Reflect.set),
    delete: at(Reflect.deleteProperty),
    wrap: at((parent, key) => Reflect.set(parent, key, { was: parent[key] })),
  });
}
