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
