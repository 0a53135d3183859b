/** By each byte in turn, from the lowest. The bytes of a negative number sort the other way. */
export function radixSorted(given: number[], column: readonly number[]): number[] {
  const numbers = new Float64Array(column);
  const bytes = new Uint8Array(numbers.buffer);
  const top = new Uint8Array(Float64Array.of(-0).buffer).indexOf(128);
  for (let index = 0; index < numbers.length; index++) {
    if ((numbers[index] as number) < 0)
      for (let at = 0; at < 8; at++) (bytes[index * 8 + at] as number) ^= 255;
    // This also makes -0 and 0 alike.
    else (bytes[index * 8 + top] as number) |= 128;
  }
  let [order, spare] = [given, given.slice()];
  const starts = new Int32Array(257);
  for (let pass = 0; pass < 8; pass++) {
    const offset = top ? pass : 7 - pass;
    starts.fill(0);
    for (let at = offset; at < bytes.length; at += 8)
      (starts[(bytes[at] as number) + 1] as number)++;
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
