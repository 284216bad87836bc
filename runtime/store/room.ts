/**
 * An array to be filled from its start, beside a count, and used again in each unit. A write within an array's
 * length compiles to a fraction of the code of one that may lengthen it, so it starts with room for a usual unit.
 */
export function withRoom<Item>(): Item[] {
  return Array.from<Item>({ length: 256 });
}

export function doubled(numbers: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(2 * numbers.length);
  larger.set(numbers);
  return larger;
}
