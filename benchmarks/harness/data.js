// Seeded inputs, the same in every process.

export function randomSource(seed) {
  let state = seed;
  return (below) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

export function range(count, item = (index) => index) {
  return Array.from({ length: count }, (_, index) => item(index));
}

export function shuffled(items, seed = 1) {
  const random = randomSource(seed);
  const result = [...items];
  for (let last = result.length - 1; last > 0; last--) {
    const other = random(last + 1);
    [result[last], result[other]] = [result[other], result[last]];
  }
  return result;
}

/** As if just received: flat strings, and objects that share nothing. */
export function received(value) {
  return JSON.parse(JSON.stringify(value));
}

export const KEY_KINDS = {
  integer: (count) => range(count),
  'short string': (count) => received(range(count, (index) => `key${index}`)),
  UUID(count) {
    const random = randomSource(7);
    const uuid = () =>
      'xxxxxxxx-xxxx-4xxx-axxx-xxxxxxxxxxxx'.replace(/x/g, () => random(16).toString(16));
    return received(range(count, uuid));
  },
};

export const count = (size) => size.toLocaleString('en');

/** Rows of a table. Each comes twice on average, as a copy. */
export function rows(size) {
  const random = randomSource(3);
  const uuids = KEY_KINDS.UUID(size / 2);
  return received(
    range(size, () => {
      const id = random(size / 2);
      return {
        id,
        uuid: uuids[id],
        name: `user ${id}`,
        active: id % 2 === 0,
        team: `team ${id % 200}`,
        score: (id * 7919) % 1000,
        at: { city: `city ${id % 3000}`, x: id % 90 },
      };
    }),
  );
}

/** Nested documents of about a kilobyte. One in four repeats an earlier one. */
export function orders(size) {
  const random = randomSource(4);
  const uuids = KEY_KINDS.UUID(size);
  const order = (id) => ({
    id: uuids[id],
    state: ['open', 'paid', 'sent'][id % 3],
    customer: {
      name: `Customer ${id % 500}`,
      address: { street: `${id % 97} High Street`, city: `city ${id % 40}` },
    },
    lines: range(3 + (id % 6), (n) => ({
      sku: `SKU-${(id * 31 + n) % 9000}`,
      title: `Article number ${n} of the catalogue`,
      count: n + 1,
      price: 4.5 * n,
    })),
    tags: ['web', `batch ${id % 12}`],
  });
  return received(range(size, (id) => order(random(4) ? id : random(id))));
}
