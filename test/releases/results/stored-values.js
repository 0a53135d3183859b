import { data, date, drawn, keysOf, NAMES } from './inputs.js';

/** A value of every kind that the package can store, and the types that opening them needs. */
export function storedValues({ varve: v, struct: { struct, structFrom, openStruct, t } }) {
  const Point = v.Record({ x: 0, y: 0 }, 'Point');
  const User = struct('User', {
    name: t.string,
    born: t.optional(t.date),
    scores: t.list(t.number),
    roles: t.set(t.string),
    notes: t.map(t.unknown),
  });
  const Line = structFrom('Line', ['from', 'to']);
  const types = [Point, User];

  const values = drawn(64, (r, index) => {
    const { keys } = keysOf(r, index, r.below(40));
    const entries = keys.map((key, at) => [key, at]);
    const name = r.pick(NAMES);
    const born = r.pick([date(r), undefined]);
    return [
      data(r),
      v.fromJS(data(r)),
      v.Map(entries),
      v.Set(keys),
      new Map(entries),
      new Set(keys),
      v.Map([[Point({ x: index }), Line.of(name, 'b')]]),
      User.parse({ name, born, scores: [index, 0.5], roles: [name], notes: data(r) }),
      openStruct({ name, index }),
      ...('SortedMap' in v ? [v.SortedMap(entries), v.SortedSet(keys)] : []),
    ];
  }).flat();
  values.push(
    [-0, -Infinity, 2n ** 70n, new Date(NaN), /a+/giu, new URL('https://example.com/?a=1')],
    [Uint8Array.of(0, 255), Float64Array.of(0.1), Object.assign(Object.create(null), { a: 1 })],
  );

  if ('valueType' in v) {
    class Account {
      id = 7;
      tags = v.List(['a']);
    }
    class Money {
      constructor(cents) {
        this.cents = cents;
      }
    }
    v.valueType(Account, { name: 'Account' });
    v.valueType(Money, { name: 'Money', toData: (m) => m.cents, fromData: (n) => new Money(n) });
    types.push(Account, Money);
    values.push(v.Map([[new Money(250), new Account()]]));
  }
  return { values, types };
}
