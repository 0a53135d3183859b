/**
 * Sorts the positions `given` by their numbers in `column`. It is a stable radix sort on the eight
 * bytes of each number, lowest first, and may reuse `given`. O(n).
 */
export function radixSorted(given: number[], column: readonly number[]): number[] {
  const numbers = new Float64Array(column);
  const bytes = new Uint8Array(numbers.buffer);
  // Which byte of a number has the sign: 7 on a little-endian machine, and 0 otherwise.
  const signByte = new Uint8Array(Float64Array.of(-0).buffer).indexOf(128);
  for (let index = 0; index < numbers.length; index++) {
    if ((numbers[index] as number) < 0) {
      // Inverted, since the bits of a negative number grow as it gets smaller.
      for (let at = 0; at < 8; at++) (bytes[index * 8 + at] as number) ^= 255;
    } else {
      // The sign bit puts it after the negative numbers, and makes 0 the same as -0.
      (bytes[index * 8 + signByte] as number) |= 128;
    }
  }
  let [order, spare] = [given, given.slice()];
  const starts = new Int32Array(257);
  for (let pass = 0; pass < 8; pass++) {
    const offset = signByte ? pass : 7 - pass;
    starts.fill(0);
    for (let at = offset; at < bytes.length; at += 8)
      (starts[(bytes[at] as number) + 1] as number)++;
    // All the numbers have the same byte here, so this pass would change nothing.
    if (starts.includes(order.length)) continue;
    for (let byte = 1; byte < 256; byte++) (starts[byte] as number) += starts[byte - 1] as number;
    for (let index = 0; index < order.length; index++) {
      const position = order[index] as number;
      spare[(starts[bytes[position * 8 + offset] as number] as number)++] = position;
    }
    [order, spare] = [spare, order];
  }
  return order;
}
