/** Generated struct types, each with a generator of raw input that fits it. */
import fc from 'fast-check';
import { struct, t } from '../src/index.js';

/** A shape makes its field anew on demand. `spy` wraps each function that a user would give. */
const shape = (make, raw) => ({ make, raw });

const SCALARS = [
  shape(() => t.string, fc.constantFrom('', 'a', '7')),
  shape(() => t.number, fc.constantFrom(0, 0.5, -3)),
  shape(() => t.integer, fc.integer({ min: -2, max: 2 })),
  shape(() => t.boolean, fc.boolean()),
  shape(() => t.bigint, fc.constantFrom(1, '-12345678901234567890', 2n ** 70n)),
  shape(() => t.date, fc.constantFrom('2020-01-02', '+020000-01-01T00:00:00.001Z')),
  shape(() => t.oneOf('a', 1, null), fc.constantFrom('a', 1, null)),
  shape(() => t.enum({ 0: 'Low', Low: 0, High: 'high' }), fc.constantFrom(0, 'high')),
  shape(() => t.unknown, fc.constantFrom(null, { a: [1] })),
  shape(
    (spy) =>
      t.optional(
        t.integer,
        spy(() => 7),
      ),
    fc.constantFrom(undefined, 1),
  ),
  shape((spy) => t.convert(t.integer, spy(Number), String), fc.constantFrom('1', '20')),
];

const NAMES = ['a', 'b', '__proto__', 'size', '0', '"];throw 1;//\u2028', 'has'];
const few = (item) =>
  fc.oneof(
    { arbitrary: fc.array(item, { maxLength: 3 }), weight: 9 },
    item.map((one) => Array(40).fill(one)),
  );

/** An object of these entries, but for those that are `undefined`. */
const objectOf = (keys, values) =>
  Object.fromEntries(
    keys.map((key, at) => [key, values[at]]).filter(([, value]) => value !== undefined),
  );

function structShape(fields, options = {}, tag = undefined) {
  const keys = fields.map(([name, , isRenamed]) => (isRenamed ? `${name}\\'` : name));
  const make = (spy) => {
    const entries = fields.map(([name, part, isRenamed], at) => [
      name,
      isRenamed ? t.from(keys[at], part.make(spy)) : part.make(spy),
    ]);
    if (tag) entries.push(['type', t.oneOf(tag)]);
    return struct(tag ?? 'Shape', Object.fromEntries(entries), {
      ...options,
      validate: options.validate && spy(options.validate),
    });
  };
  const raw = fc
    .tuple(...fields.map(([, part]) => part.raw))
    .map((values) =>
      objectOf(
        [...keys, 'type', 'extra'],
        [...values, tag, options.unknownKeys === 'keep' ? [1] : undefined],
      ),
    );
  return shape(make, raw);
}

const fieldsOf = (part) =>
  fc.uniqueArray(fc.tuple(fc.constantFrom(...NAMES), part, fc.boolean()), {
    selector: ([name]) => name,
    maxLength: 4,
  });

function structsOf(part) {
  const options = fc.constantFrom(
    {},
    {},
    { validate() {} },
    { unknownKeys: 'keep' },
    { unknownKeys: 'reject' },
  );
  return fc.tuple(fieldsOf(part), options).map(([fields, chosen]) => structShape(fields, chosen));
}

function shapesOfDepth(depth) {
  const scalar = fc.constantFrom(...SCALARS);
  if (depth === 0) return scalar;
  const part = shapesOfDepth(depth - 1);
  const around = (wrap, input) =>
    part.map(({ make, raw }) => shape((spy) => wrap(make(spy), spy), input(raw)));
  const present = (raw) => raw.filter((value) => value !== undefined);
  return fc.oneof(
    scalar,
    structsOf(part),
    around(
      (field) => t.list(field),
      (raw) => few(present(raw)),
    ),
    around(
      (field) => t.set(field),
      (raw) => few(present(raw)),
    ),
    around(
      (field) => t.map(field),
      (raw) => fc.dictionary(fc.constantFrom(...NAMES), present(raw), { noNullPrototype: true }),
    ),
    around(
      (field) => t.optional(field),
      (raw) => fc.option(raw, { nil: undefined }),
    ),
    around(
      (field) => t.nullable(field),
      (raw) => fc.option(raw),
    ),
    around(
      (field) => t.lazy(() => field),
      (raw) => raw,
    ),
    around(
      (field, spy) =>
        t.check(
          field,
          spy(() => true),
        ),
      (raw) => raw,
    ),
    around(
      (field) => t.tuple(t.boolean, field),
      (raw) => fc.tuple(fc.boolean(), raw),
    ),
    around(
      (field) => t.union(t.boolean, t.list(field)),
      (raw) => fc.oneof(fc.boolean(), few(present(raw))),
    ),
    fc.tuple(fieldsOf(part), fieldsOf(part)).map((variants) => {
      const [x, y] = variants.map((fields, at) => structShape(fields, {}, 'XY'[at]));
      return shape((spy) => t.union(x.make(spy), y.make(spy)), fc.oneof(x.raw, y.raw));
    }),
  );
}

/** A maker of a struct type, and some input for it. */
export const typesWithInput = structsOf(shapesOfDepth(3)).chain(({ make, raw }) =>
  fc.tuple(fc.constant(make), fc.array(raw, { minLength: 1, maxLength: 3 })),
);
