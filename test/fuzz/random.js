/** A generator of its own for each case, so that any case can be replayed alone. */
export function randomFor(seed, caseNumber) {
  let state = scramble(scramble(seed) + caseNumber);
  const fraction = () => {
    state = (state + 0x9e3779b9) | 0;
    return scramble(state) / 2 ** 32;
  };
  const below = (limit) => Math.floor(fraction() * limit);
  const pick = (choices) => choices[below(choices.length)];
  return {
    below,
    pick,
    chance: (probability) => fraction() < probability,
    /** The result of one of `makers`. */
    oneOf: (...makers) => pick(makers)(),
    /** From none to `most` results of `make`. */
    some: (most, make) => Array.from({ length: below(most + 1) }, make),
  };
}

function scramble(word) {
  const once = Math.imul(word ^ (word >>> 16), 0x21f0aaad);
  const twice = Math.imul(once ^ (once >>> 15), 0x735a2d97);
  return (twice ^ (twice >>> 15)) >>> 0;
}
