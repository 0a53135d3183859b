import { z } from 'zod';
import { changed } from '../describe.js';
import { date, drawn, json, NAMES, number, once } from '../inputs.js';

const WRONG = [null, undefined, 'text', '', 1.5, -1, true, [], {}, [7]];

/** In one of three, a field is missing or of another kind. */
function spoiled(r, fields) {
  return r.chance(0.33) ? { ...fields, [r.pick(Object.keys(fields))]: r.pick(WRONG) } : fields;
}

const some = (r, fields) => Object.fromEntries(Object.entries(fields).filter(() => r.chance(0.4)));

const user = (r) => ({
  name: r.pick(NAMES),
  age: r.pick([r.below(90), undefined]),
  active: r.chance(0.5),
  joined: r.pick([date(r), date(r).toISOString(), '2025-04-13', '2025-04-13T10:30+02:00']),
  role: r.pick(['admin', 'guest']),
  email: r.pick(['ada@example.com', null]),
  cents: `${r.below(1000)}`,
  scores: r.some(40, () => number(r)),
  tags: r.some(3, () => r.pick(NAMES)),
  prefs: Object.fromEntries(r.some(3, () => [r.pick(NAMES), r.chance(0.5)])),
  home: r.pick([{ city: 'Oslo' }, { city: 'Rome', zip: '00100' }, undefined]),
  ref: r.pick([7, 'seven', { city: 'Oslo' }]),
  meta: json(r),
  session: 'secret',
  ...(r.chance(0.2) && { unknown_key: 1 }),
});

const booking = (r) => ({
  guest_name: r.pick(NAMES),
  price: (r.below(9999) / 100).toFixed(2),
  nights: [r.below(4), 2 + r.below(9)],
  id: r.pick([7, '9007199254740993']),
  plan: r.pick(['free', 'pro', undefined]),
  payment: r.pick([{ type: 'cash' }, { type: 'card', last4: '1234' }]),
  extras: { [r.pick(['cot', 'dog'])]: r.below(3) },
  on: date(r).toISOString(),
});

const tree = (r, depth) => ({
  value: number(r),
  children: r.some(depth, () => tree(r, depth - 1)),
});

export default function ({ varve: v, struct: s }, compare) {
  const { struct, t } = s;
  const Home = struct('Home', { city: t.string, zip: t.optional(t.string, '0000') });
  const shape = {
    name: t.check(t.string, (name) => name.length > 0, 'expected a name'),
    age: t.optional(t.integer, 0),
    active: t.boolean,
    joined: t.date,
    role: t.oneOf('admin', 'guest'),
    email: t.nullable(z.email()),
    cents: t.convert(t.integer, Number),
    scores: t.list(t.number),
    tags: t.set(t.string),
    prefs: t.map(t.boolean),
    home: t.optional(Home),
    ref: t.union(t.integer, t.string, Home),
    meta: t.unknown,
    session: t.transient(t.optional(t.string)),
  };
  class User extends struct('User', shape) {
    get initial() {
      return this.name[0];
    }
  }
  const Keeping = struct('Keeping', shape, { unknownKeys: 'keep' });
  const Rejecting = struct('Rejecting', shape, { unknownKeys: 'reject' });
  const Loose = struct('Loose', shape, { keys: 'loose' });
  const Tree = struct('Tree', { value: t.number, children: t.list(t.lazy(() => Tree)) });

  const users = drawn(150, (r) => ({
    raw: spoiled(r, user(r)),
    valid: user(r),
    changes: some(r, spoiled(r, user(r))),
  }));
  const write = (run) => (input) => changed(User.parse(input.valid), (u) => run(u, input.changes));
  const shouted = (raw) => Object.entries(raw).map(([key, value]) => [key.toUpperCase(), value]);
  compare('struct', users, {
    parse: ({ raw }) => [User.parse(raw), User.parse(raw).initial],
    'parse a Map': ({ raw }) => User.parse(v.fromJS(raw)),
    'parse an instance': write((u) => User.parse(u)),
    safeParse: ({ raw }) => User.safeParse(raw),
    new: ({ raw }) => new User({ ...raw, cents: 5 }),
    'unknown keys kept': ({ raw }) => s.extras(Keeping.parse(raw).set('age', 1)),
    'unknown keys rejected': ({ raw }) => Rejecting.parse(raw),
    'loose keys': ({ raw }) => Loose.parse(Object.fromEntries(shouted(raw))),
    'as a Standard Schema'({ raw }) {
      const { value, issues } = User['~standard'].validate(raw);
      return issues?.map((issue) => issue.path) ?? value;
    },
    set: write((u, { age = u.age }) => u.set('age', age)),
    setIn: write((u, { name = 'Rome' }) => u.setIn('home.city', name)),
    update: write((u, { age = 1 }) => u.update('scores', (scores) => scores.push(age))),
    delete: write((u) => u.delete('age').delete('home')),
    merge: write((u, changes) => u.merge(changes)),
    mergeDeep: write((u, changes) => u.mergeDeep(changes)),
    diff: write((u, changes) => v.diff(u, User.parse({ ...u.toJS(), ...changes }))),
    equals: write((u, changes) => u.equals(User.parse({ ...u.toJS(), ...changes }))),
    conversions: write((u) => [u.toJS(), u.toObject(), JSON.stringify(u), User.fields]),
    getAs: ({ raw }) => [
      s.getAs(raw, 'age', t.integer, -1),
      s.getAs(raw, 'home', t.optional(Home)),
    ],
    structFrom: ({ raw }) => s.structFrom('Row', ['name', 'age']).of(raw.name, raw.age),
    openStruct: ({ changes }) => s.openStruct(changes).set('added', 1).delete('name'),
    parsePatch: write((u, changes) => s.parsePatch(u, changes)),
  });
  compare(
    'struct',
    drawn(40, (r) => spoiled(r, tree(r, 3))),
    { recursive: (raw) => Tree.parse(raw) },
  );

  const Booking = once(() =>
    struct(
      'Booking',
      {
        guest: t.from('guest_name', t.string),
        cents: t.from(
          'price',
          t.convert(
            t.integer,
            (raw) => Math.round(raw * 100),
            (n) => (n / 100).toFixed(2),
          ),
        ),
        nights: t.tuple(t.integer, t.integer),
        id: t.bigint,
        plan: t.optional(t.enum({ Free: 'free', Pro: 'pro' }), 'free'),
        payment: t.union(
          struct('Cash', { type: t.oneOf('cash') }),
          struct('Card', { type: t.oneOf('card'), last4: t.string }),
        ),
        extras: t.map(t.integer),
        on: t.date,
      },
      {
        validate: ({ nights: [from, to] }) => from > to && { path: 'nights', message: 'reversed' },
      },
    ),
  );
  const bookings = drawn(150, (r) => ({
    raw: spoiled(r, booking(r)),
    patch: some(r, spoiled(r, booking(r))),
  }));
  compare('struct at a boundary', bookings, {
    parse: ({ raw }) => s.parse(t.list(Booking()), [raw, raw]),
    safeParse: ({ raw }) => s.safeParse(Booking(), raw),
    parsePatch: ({ raw, patch }) => changed(Booking().parse(raw), (b) => s.parsePatch(b, patch)),
    toRaw: ({ raw }) => s.toRaw(Booking().parse(raw)),
    validate: ({ raw }) => Booking().parse(raw).setIn('nights[0]', 5),
    standardSchema: ({ raw }) => s.standardSchema(Booking())['~standard'].validate(raw).value,
    typesIn: () => s.typesIn(Booking()).map((type) => type.fields),
  });
}
