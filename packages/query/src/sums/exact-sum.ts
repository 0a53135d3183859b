/** An addend this large could overflow the running total, so it goes in the bigint. */
const HUGE = 2 ** 960;
/** Every finite number is a whole multiple of `2 ** -SCALE`. The bigint counts in that unit. */
const SCALE = 1074;

/**
 * A sum that is rounded only when it is read. So the order of the addends does not matter, and one
 * can be removed again exactly. `high` and `low` hold 106 bits, which is nearly always enough. The
 * bigint `rest` holds whatever they cannot.
 */
export class ExactSum {
  high = 0;
  low = 0;
  rest = 0n;
  infinities = 0;
  negativeInfinities = 0;

  /** Adds `addend`, or with a `sign` of -1 removes one that was added before. It skips `NaN`. */
  add(addend: number, sign: 1 | -1 = 1): void {
    if (Math.abs(addend) < HUGE) {
      const signed = addend * sign;
      const high = this.high + signed;
      const error = roundingError(this.high, signed, high);
      this.high = high;
      if (error === 0) return;
      const low = this.low + error;
      const lost = roundingError(this.low, error, low);
      this.low = low;
      if (lost !== 0) this.rest += toUnits(lost);
    } else if (addend === Infinity) this.infinities += sign;
    else if (addend === -Infinity) this.negativeInfinities += sign;
    else if (!Number.isNaN(addend)) this.rest += toUnits(addend * sign);
  }

  get total(): number {
    const { high, low, rest, infinities, negativeInfinities } = this;
    if (infinities || negativeInfinities) {
      return (infinities && Infinity) - (negativeInfinities && Infinity);
    }
    return rest ? fromUnits(rest + toUnits(high) + toUnits(low)) : high + low;
  }
}

/** Knuth's two-sum: the error made when `a + b` was rounded to `sum`. */
function roundingError(a: number, b: number, sum: number): number {
  const part = sum - a;
  return a - (sum - part) + (b - part);
}

function toUnits(value: number): bigint {
  let shift = SCALE;
  for (; !Number.isInteger(value); shift -= 6) value *= 64;
  return BigInt(value) << BigInt(shift);
}

function fromUnits(units: bigint): number {
  if (units < 0n) return -fromUnits(-units);
  const dropped = Math.max(units.toString(16).length * 4 - 64, 0);
  const top = units >> BigInt(dropped);
  // Set the lowest bit if any dropped bit was set, so that rounding does not see a false tie.
  const sticky = top << BigInt(dropped) === units ? 0n : 1n;
  // In two steps, since one power of two cannot span the whole range.
  return (
    Number(top | sticky) *
    2 ** (dropped - SCALE / 2 - (dropped >> 1)) *
    2 ** ((dropped >> 1) - SCALE / 2)
  );
}
