function deepFreeze(value) {
  if (typeof value !== 'object' || value === null) return value;
  for (const key of Object.getOwnPropertyNames(value)) deepFreeze(value[key]);
  return Object.freeze(value);
}

/** A little of everything that a compiler or a sandbox could break. It gives one line of text. */
module.exports = (varve, { struct, t }, { deserialize, serialize }) => {
  const { applyPatch, diff, equals, fromJS, List, Map, Set, sortBy, uniqBy } = varve;
  class User extends struct('User', { id: t.integer, tags: t.optional(t.list(t.string), []) }) {
    get label() {
      return `#${this.id}`;
    }
  }
  const users = Array.from({ length: 100 }, (_, id) => User.parse({ id, tags: ['a'] }));
  const byKey = Map(users.map((user) => [`k${user.id}`, user])).delete('k3');
  const before = fromJS({ byKey, ids: Set([1, 2]), at: new Date(0) });
  const after = before.setIn('byKey.k7.tags[1]', 'b');
  return JSON.stringify([
    equals(applyPatch(before, diff(before, after)), after),
    equals(deserialize(serialize(after), { types: [User] }), after),
    byKey.get('k7').set('id', 8).label,
    [...deepFreeze(byKey).set('new', users[0]).delete('k4').keys()].length,
    List([1]).withMutations((draft) => draft.push(2)),
    sortBy(uniqBy([{ n: [2] }, { n: [1] }, { n: [2] }], 'n'), 'n'),
    User.safeParse({ id: 'x' }).error instanceof varve.ValidationError,
  ]);
};
