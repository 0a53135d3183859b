import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import {
  equals,
  fromJS,
  getIn,
  hash,
  LimitError,
  List,
  Map,
  Record,
  Set,
  setIn,
  valueType,
} from '#core';
import { current, produce } from './index.js';

const NativeMap = globalThis.Map;
const NativeSet = globalThis.Set;

class Todo extends Record({ title: '', tags: List() }, 'Todo') {
  get initial() {
    return this.title[0];
  }
}

const sample = () => ({
  user: { name: 'Ada' },
  todos: List([new Todo({ title: 'a' }), new Todo({ title: 'b', tags: List(['x']) })]),
  byId: Map({ a: { n: 1 } }),
  seen: Set([{ n: 1 }, { n: 2 }]),
});

test('each kind keeps its kind, and what was not changed is shared', () => {
  const base = sample();
  const next = produce(base, (draft) => {
    draft.todos[1].tags.push(draft.todos[1].initial);
    draft.byId.get('a').n++;
    for (const member of draft.seen) if (member.n === 1) member.n = 3;
  });
  expect(next.todos.get(1)).toBeInstanceOf(Todo);
  expect(equals(next.todos.get(1).tags, List(['x', 'b']))).toBe(true);
  expect(equals(next.byId, Map({ a: { n: 2 } }))).toBe(true);
  expect(next.seen.toArray()).toEqual([{ n: 3 }, { n: 2 }]);
  expect([next.user === base.user, next.todos.get(0) === base.todos.get(0)]).toEqual([true, true]);
  expect(Object.isFrozen(next)).toBe(false);
});

test('changes that come to nothing give the base', () => {
  const base = sample();
  const next = produce(base, (draft) => {
    draft.user.name = 'Bob';
    draft.user.name = 'Ada';
    draft.todos.reverse().reverse();
    draft.todos = draft.todos.filter(() => true);
    draft.byId.set('a', draft.byId.get('a'));
    draft.seen.add({ n: 1 });
    delete draft.absent;
  });
  expect(next).toBe(base);
});

test('a native collection takes the kind of the persistent one that it replaces', () => {
  const next = produce(sample(), (draft) => {
    draft.todos = draft.todos.filter((todo) => todo.title === 'b');
    draft.todos[0].tags = ['y'];
    draft.byId = new NativeMap([['b', 1]]);
    draft.seen = new NativeSet([1]);
    draft.user = [1];
  });
  const todos = List([new Todo({ title: 'b', tags: List(['y']) })]);
  expect(equals(next, { user: [1], todos, byId: Map({ b: 1 }), seen: Set([1]) })).toBe(true);
  expect(
    equals(
      produce(List([1, 2]), (draft) => draft.slice(1)),
      List([2]),
    ),
  ).toBe(true);
});

describe('an assigned value', () => {
  test('is stored as it is, and never changed', () => {
    const [kept, edited] = [{ deep: [1] }, { list: List([1]) }];
    const next = produce({}, (draft) => {
      Object.assign(draft, { kept, edited });
      draft.edited.list.push(2);
    });
    expect(next.kept).toBe(kept);
    expect([next.edited.list.size, edited.list.size]).toEqual([2, 1]);
  });

  test.each([
    ['an array', (user) => [[user]], (held) => held[0][0]],
    ['a List', (user) => List([{ user }]), (held) => held.get(0).user],
    ['a Set', (user) => Set([user]), (held) => held.first()],
    ['the keys of a Map', (user) => new NativeMap([[user, 1]]), (held) => [...held.keys()][0]],
    ['a Record', (user) => new Todo({ title: user }), (held) => held.title],
    ['an instance', (user) => Object.assign(new (class {})(), { user }), (held) => held.user],
  ])('has a draft inside %s finished', (_, hold, find) => {
    const next = produce(sample(), (draft) => {
      draft.held = hold(draft.user);
      draft.user.name = 'Bob';
    });
    expect(find(next.held)).toBe(next.user);
    expect(next.user).toEqual({ name: 'Bob' });
  });

  test('may be cyclic, unless the cycle holds a draft', () => {
    const ring = {};
    ring.left = ring.right = ring;
    expect(produce({}, (draft) => void Object.assign(draft, { ring })).ring).toBe(ring);
    expect(() => produce({}, (draft) => void Object.assign(draft, { draft }))).toThrow(LimitError);
    const closed = (draft) =>
      void Object.assign(draft, { ring: Object.assign(ring, { user: draft.user }) });
    expect(() => produce(sample(), closed)).toThrow(LimitError);
  });
});

test.each([Set, (members) => new NativeSet(members)])(
  'a draft may be a member of a Set',
  (make) => {
    const next = produce({ user: { n: 1 }, set: make([]) }, (draft) => {
      draft.set.add(draft.user);
      draft.user.n++;
      expect([draft.set.has(draft.user), [...draft.set][0] === draft.user]).toEqual([true, true]);
    });
    expect([...next.set]).toEqual([{ n: 2 }]);
    expect(next.set.has(next.user)).toBe(true);
  },
);

test("varve's reads take a draft for what it stands for", () => {
  const base = sample();
  produce(base, (draft) => {
    expect([equals(draft, base), equals(base, draft), hash(draft)]).toEqual([
      true,
      true,
      hash(base),
    ]);
    expect(JSON.stringify(draft)).toBe(JSON.stringify(base));
    expect(inspect(draft)).toBe(inspect(base));
    expect(getIn(draft, 'todos[-1].initial')).toBe('b');
    expect(getIn(draft, 'byId.a')).toBe(draft.byId.get('a'));
    expect(setIn(draft.byId, 'b', 1).size).toBe(2);
    expect(draft.todos.indexOf(base.todos.get(1))).toBe(1);
    draft.todos.pop();
    expect(equals(draft.todos, base.todos.pop())).toBe(true);
  });
});

test.each([
  ['List', List([{ n: 0 }]), (draft) => draft.pop()],
  ['Map', Map([[0, { n: 0 }]]), (draft) => draft.delete(0)],
])('a child that has left a %s does not come back when it changes', (_, base, remove) => {
  produce(base, (draft) => {
    const [child] = draft.values();
    child.n++;
    expect(equals(draft, base)).toBe(false);
    remove(draft);
    expect(equals(draft, base.clear())).toBe(true);
    child.n++;
    expect(equals(draft, base.clear())).toBe(true);
  });
});

test('a registered instance keeps its class, getters and setters', () => {
  class Box {
    width = 1;
    get double() {
      return this.width * 2;
    }
    set double(value) {
      this.width = value / 2;
    }
  }
  valueType(Box);
  const next = produce(new Box(), (box) => {
    box.double += 4;
  });
  expect([next instanceof Box, { ...next }]).toEqual([true, { width: 3 }]);
});

test("a Record's field goes back to its default, and an unknown one is refused with its path", () => {
  expect(produce(new Todo({ title: 'a' }), (todo) => void delete todo.title).title).toBe('');
  const typo = (draft) => void Object.assign(draft.todos[1], { titel: 'c' });
  expect(() => produce(sample(), typo)).toThrow(
    expect.objectContaining({ path: ['todos', 1, 'titel'] }),
  );
});

test('__proto__ is a key like any other', () => {
  const key = '__proto__';
  const next = produce({}, (draft) => {
    expect(draft[key]).toBeUndefined();
    draft[key] = {};
    draft[key].admin = true;
  });
  expect([JSON.stringify(next), next.admin, {}.admin]).toEqual([
    '{"__proto__":{"admin":true}}',
    undefined,
    undefined,
  ]);
});

test('produce nests, and leaves the outer draft alone', () => {
  const next = produce(sample(), (outer) => {
    outer.other = produce(outer.user, (inner) => {
      inner.name = 'Bob';
      inner.first = outer.todos[0];
    });
    outer.todos[0].title = 'late';
  });
  expect([next.user.name, next.other.name, next.other.first.title]).toEqual(['Ada', 'Bob', 'late']);
});

test('a recipe alone is a reducer, and a base need not be a container', () => {
  expect(
    [1, 2].reduce(
      produce((draft, n) => void draft.push(n)),
      [],
    ),
  ).toEqual([1, 2]);
  expect([produce(1, (n) => n + 1), produce(1, () => {}), produce({}, () => null)]).toEqual([
    2,
    1,
    null,
  ]);
});

test('many splices on a long List stay right', () => {
  const next = produce(fromJS([{ n: 0 }]), (draft) => {
    for (let n = 1; n < 3000; n++) draft.unshift({ n });
    draft[2999].set('n', -1);
  });
  expect([next.get(0), next.get(2998), next.last().get('n')]).toEqual([{ n: 2999 }, { n: 1 }, -1]);
});

describe('a TypeError', () => {
  test.each([
    ['changes and returns', (draft) => draft.todos.pop()],
    ['returns a promise', async () => {}],
    ['writes through a stale id', (draft) => void draft.byId.get('gone').n++],
    ['writes to a getter', (draft) => void Object.assign(draft.todos[0], { initial: 'z' })],
    ['freezes a draft', (draft) => void Object.freeze(draft)],
  ])('meets a recipe that %s, and the base stays', (_, recipe) => {
    const base = sample();
    expect(() => produce(base, recipe)).toThrow(TypeError);
    expect(equals(base, sample())).toBe(true);
  });

  test.each(['user', 'todos', 'byId', 'seen'])(
    'meets a use of the draft of %s afterwards',
    (key) => {
      let kept = {};
      produce(sample(), (draft) => {
        kept = draft[key];
      });
      for (const use of [
        () => kept.size,
        () => current(kept),
        () => [...Object.keys(kept), ...kept],
      ]) {
        expect(use).toThrow('its recipe has ended');
      }
    },
  );
});

test('a List stays one inside a spread', () => {
  const base = { user: { tags: List([1, 2]) } };
  const later = (tags) => tags.filter((n) => n > 1);
  const assigned = produce(base, (draft) => {
    draft.user = { ...draft.user, tags: later(draft.user.tags) };
  });
  const returned = produce(base, ({ user }) => ({ user: { tags: later(user.tags) } }));
  expect(equals([assigned, returned], Array(2).fill({ user: { tags: List([2]) } }))).toBe(true);
});

test("a class's getters and a Record's methods see Lists, with the changes so far", () => {
  class Tagged extends Todo {
    get count() {
      return this.tags.size;
    }
    tagged(tag) {
      return this.set('tags', this.tags.push(tag));
    }
  }
  const next = produce({ todo: new Tagged() }, (draft) => {
    draft.todo.tags.push('a');
    draft.todo = draft.todo.tagged(draft.todo.count);
  });
  expect(next.todo.tags.toArray()).toEqual(['a', 1]);
});

test('a new value that is stored twice is one value', () => {
  const next = produce({}, (draft) => {
    draft.a = draft.b = { n: 0 };
    draft.a.n++;
  });
  expect([next.b, next.a === next.b]).toEqual([{ n: 1 }, true]);
});

test("a Set's changed member no longer stands for its old value", () => {
  const next = produce({ set: Set([{ id: 1 }]), other: { id: 7 } }, ({ set, other }) => {
    for (const member of set) member.id = 2;
    set.add({ id: 1 });
    other.id++;
    set.add(other);
    other.id++;
    set.delete(other);
  });
  expect(next.set.toArray()).toEqual([{ id: 2 }, { id: 1 }]);
});

test('an instance with no draft in it is left as it is', () => {
  const owner = Object.freeze(Object.assign(new (class {})(), { id: 1 }));
  expect(produce({}, (draft) => void Object.assign(draft, { owner })).owner).toBe(owner);
});

test('a property that is not enumerable is read, but not listed', () => {
  produce(Object.defineProperty({ a: 1 }, 'hidden', { value: 2 }), (draft) => {
    expect([Object.keys(draft), draft.hidden]).toEqual([['a'], 2]);
  });
});
